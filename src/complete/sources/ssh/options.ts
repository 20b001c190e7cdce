// `-o KEY=VALUE` as ssh_config(5) has it, and the keys that `-i` takes.
import { expandHome } from "../../../system/directories.ts";
import type { Offer } from "../../offer.ts";
import { followedBy, inTypedCase, listed, named, stemOf } from "../items.ts";
import { Files, factsFrom, type Source } from "../source.ts";
import { hosts } from "./hosts.ts";

const fixed =
  (values: string): Source =>
  () => ({ items: listed(values) });
const anyPath: Source = () => ({ items: [], paths: "files" });

/** A list that may open with `+`, `-` or `^`. `ssh -Q` only prints what was built in. */
function algorithms(kind: string): Source {
  return async (request) => ({
    stem: stemOf(request.word, ",") || (/^[-+^]/.exec(request.word)?.[0] ?? ""),
    items: named(await factsFrom(["ssh", "-Q", kind], request)),
  });
}

const methods: Source = ({ word }) => ({
  stem: stemOf(word, ","),
  items: listed("publickey password keyboard-interactive hostbased gssapi-with-mic"),
});

/** The private keys in `~/.ssh`, and any other file. */
export const sshIdentities: Source = ({ word, env }) => {
  if (word !== "") return { items: [], paths: "files" };
  const folder = expandHome("~/.ssh", env);
  const names = new Files().names(folder).sort();
  const isKey = (name: string): boolean =>
    names.includes(`${name}.pub`) || (/^id_|\.pem$/.test(name) && !name.endsWith(".pub"));
  return { items: named(names.filter(isKey).map((name) => `${folder}/${name}`)), paths: "files" };
};

export const sshCiphers: Source = algorithms("cipher");

const KEYS_BY_VALUES: readonly (readonly [keys: string, values?: Source])[] = [
  [
    `BatchMode CanonicalizeFallbackLocal ChallengeResponseAuthentication CheckHostIP
    ClearAllForwardings Compression EnableEscapeCommandline EnableSSHKeysign ExitOnForwardFailure
    ForkAfterAuthentication ForwardAgent ForwardX11 ForwardX11Trusted GatewayPorts
    GSSAPIAuthentication GSSAPIDelegateCredentials GSSAPIKeyExchange GSSAPITrustDns HashKnownHosts
    HostbasedAuthentication IdentitiesOnly KbdInteractiveAuthentication
    NoHostAuthenticationForLocalhost PasswordAuthentication PermitLocalCommand ProxyUseFdpass
    StdinNull StreamLocalBindUnlink TCPKeepAlive VisualHostKey`,
    fixed("yes no"),
  ],
  ["AddKeysToAgent", fixed("yes no ask confirm")],
  ["AddressFamily", fixed("any inet inet6")],
  ["CanonicalizeHostname", fixed("yes no always")],
  ["ControlMaster", fixed("yes no ask auto autoask")],
  ["ControlPersist", fixed("yes no")],
  ["FingerprintHash", fixed("sha256 md5")],
  ["LogLevel", fixed("QUIET FATAL ERROR INFO VERBOSE DEBUG DEBUG1 DEBUG2 DEBUG3")],
  ["PubkeyAuthentication", fixed("yes no unbound host-bound")],
  ["RequestTTY", fixed("yes no force auto")],
  ["SessionType", fixed("none subsystem default")],
  ["StrictHostKeyChecking", fixed("yes no ask accept-new off")],
  ["Tunnel", fixed("yes no point-to-point ethernet")],
  ["UpdateHostKeys VerifyHostKeyDNS", fixed("yes no ask")],
  ["PreferredAuthentications", methods],
  ["Ciphers", sshCiphers],
  ["MACs", algorithms("mac")],
  ["KexAlgorithms", algorithms("kex")],
  [
    `CASignatureAlgorithms HostbasedAcceptedAlgorithms HostKeyAlgorithms PubkeyAcceptedAlgorithms
    PubkeyAcceptedKeyTypes`,
    algorithms("key-sig"),
  ],
  ["HostName ProxyJump", (request) => hosts({ ...request, from: undefined })],
  ["IdentityFile", sshIdentities],
  [
    `CertificateFile ControlPath GlobalKnownHostsFile IdentityAgent PKCS11Provider RevokedHostKeys
    SecurityKeyProvider UserKnownHostsFile XAuthLocation`,
    anyPath,
  ],
  [
    `BindAddress BindInterface CanonicalDomains CanonicalizeMaxDots CanonicalizePermittedCNAMEs
    ConnectionAttempts ConnectTimeout DynamicForward EscapeChar ForwardX11Timeout HostKeyAlias
    IgnoreUnknown IPQoS KbdInteractiveDevices KnownHostsCommand LocalCommand LocalForward LogVerbose
    NumberOfPasswordPrompts PermitRemoteOpen Port ProxyCommand RekeyLimit RemoteCommand
    RemoteForward RequiredRSASize SendEnv ServerAliveCountMax ServerAliveInterval SetEnv
    StreamLocalBindMask SyslogFacility TunnelDevice User`,
  ],
];

const KEYS = KEYS_BY_VALUES.flatMap(([keys, values]) =>
  listed(keys).map(({ value }) => ({ value, values })),
).sort((a, b) => (a.value < b.value ? -1 : 1));

export const sshOptions: Source = async (request): Promise<Offer> => {
  const { word } = request;
  const [stem, key = ""] = /^(\w+)[= ]/.exec(word) ?? [];
  if (!stem) return { items: followedBy("=", inTypedCase(word, KEYS)) };
  const { values } = KEYS.find(({ value }) => value.toLowerCase() === key.toLowerCase()) ?? {};
  const offer = (await values?.({ ...request, word: word.slice(stem.length) })) ?? { items: [] };
  return { ...offer, stem: stem + (offer.stem ?? "") };
};
