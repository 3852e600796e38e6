// After `#` or `>` there may be a command, a comment or output. These tests are wrong only on the side of doubt.

const COMMON_COMMANDS = new Set(
  `adduser apk apt apt-get awk aws bash brew bun bundle cargo cat cd certbot chgrp chmod chown chroot cmake composer
  conda cp crontab curl dd deno df dir dmesg dnf docker dotnet dpkg du echo emerge exit export fdisk find firewall-cmd
  gcc gem git go gpg grep gzip helm hostname hugo id ifconfig ip iptables java journalctl kill kubectl ln ls lsblk make
  mkdir modprobe mount mv mysql nano netstat nginx nix node npm npx openssl pacman passwd php ping pip pip3 pkg pnpm
  podman ps psql pwd python python3 reboot rm rpm rsync ruby rustc rustup scp sed service setenforce sh snap source ssh
  su sudo sysctl systemctl tail tar tee touch ufw umount uname unzip useradd usermod uv uvx vi vim wget whoami winget
  yarn yum zypper`.split(/\s+/),
);

const PATH = /^(?:\.{1,2}|~)[/\\]\S|^\/(?:\S*\/)?s?bin\/\S/;
const OPTION = /^[a-z][\w.-]* (?:[a-z][\w-]* )?--?[a-z]/;
const QUOTED = /"[^"]*"|'[^']*'|\s#.*/g;
const SENTENCE = /^[A-Z][a-z]*(?:[ :]|$)|[a-z\d+)][:,.?!]$|[a-z\d+], /;
const LITTLE_WORD = /(?:^| )(?:an|and|are|is|it|of|or|sure|that|the|then|this|to|using|will|with|you|your)(?: |$)/;

export function isCommonCommand(word: string): boolean {
  return COMMON_COMMANDS.has(word) || PATH.test(word);
}

export function isProse(text: string): boolean {
  const bare = text.replace(QUOTED, "").trimEnd();
  return SENTENCE.test(bare) || LITTLE_WORD.test(bare);
}

export function isSurelyCommand(text: string): boolean {
  return (isCommonCommand(text.split(" ", 1)[0]) || OPTION.test(text)) && !isProse(text);
}
