const REASONS: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EFBIG: "the file is too large",
  ELOOP: "its links go round in a circle",
  ENAMETOOLONG: "the name is too long",
};

/** An error of the file system in plain words, without the call and temporary name that Node gives. */
export function fileError(action: "read" | "write", name: string, cause: unknown): Error {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  return new Error(`Cannot ${action} ${name}: ${REASONS[code] ?? message}.`, { cause });
}
