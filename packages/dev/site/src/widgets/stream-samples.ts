import type { BlockDefaults } from "fenceline";

export const STREAM_OPTIONS: BlockDefaults = { lineNumbers: true, showLanguage: true };

/** By language. Each has as many lines, so the page keeps its place. */
export const STREAM_SAMPLES: Record<string, string> = {
  TypeScript: `/** Calls until it succeeds, waiting longer each time. */
export async function retry<T>(call: () => Promise<T>) {
  for (let wait = 100; ; wait *= 2) {
    try {
      return await call();
    } catch (error) {
      if (wait > 5_000) throw error;
      await new Promise((done) => setTimeout(done, wait));
    }
  }
}`,
  Python: `def retry(call, limit=5.0):
    """Calls until it succeeds, waiting longer each time."""
    wait = 0.1
    while True:
        try:
            return call()
        except OSError as error:
            if wait > limit:
                raise TimeoutError(f"after {wait} s") from error
            time.sleep(wait)
            wait *= 2`,
  Haskell: `-- | Calls until it succeeds, waiting longer each time.
retry :: IO a -> IO a
retry call = go 100000
  where
    go wait = do
      result <- try call
      case result of
        Right value -> pure value
        Left (problem :: IOException)
          | wait > 5000000 -> throwIO problem
          | otherwise -> threadDelay wait >> go (wait * 2)`,
};
