// What names are taken to mean. A name is never evidence of a value: it only tells what the author meant by one.
// A pattern called `…_WORDS` is tested against `wordsOf(name)`, and any other against the name itself.

const anyOf = (words: string): RegExp => new RegExp(String.raw`\b(${words})\b`);
const endingIn = (words: string): RegExp => new RegExp(String.raw`\b(${words})$`);

export const MIXING_WORDS = anyOf(
  "hash|hashed|hasher|crc|checksum|digest|seed|rng|prng|rand|random|noise|scramble|murmur|fnv|djb|sdbm|adler|cipher|imul|rot[lr]?|rotate|wrap|wrapping|wrapped|nonce|salt",
);
export const TIME_WORDS = anyOf(
  "at|timestamp|stamp|ts|date|[acm]time|expires|expiry|expiration|deadline|created|updated|modified|seen|since|until",
);
export const SEED_WORDS = anyOf("iv|nonce|salt|seed");
export const SIGNED_WORDS = anyOf(
  String.raw`(?<!\bu )(s?int|i|s) (8|16|24|32|64)|signed|zig ?zag|imm|immediate|disp|displacement|lat|latitude|lon|lng|longitude|(utc|zone) offset`,
);
export const UNSIGNED_WORDS = anyOf(String.raw`(uint|u int)(?! \d+ (clamped )?array)|u 32|unsigned|dword`);
export const QUANTITY_WORDS = anyOf(
  "size|length|len|offset|count|timestamp|seconds|duration|address|ip|ipv 4|crc|rgba|argb",
);
export const ADDRESS_WORDS = anyOf("ip|ipv 4|addr|address|inet|octets|mask|netmask");
export const ADDRESS_AS_NUMBER_WORDS = endingIn(
  "(ip|ipv 4|address) (to|2) (long|number|num|decimal|int|integer)|inet aton",
);
/** Something that exists, and so is far smaller than a field that holds it. */
export const EXTENT_WORDS = endingIn(
  "offset|size|length|len|count|position|pos|index|start|end|width|height|depth|duration|secs|seconds|ms|millis",
);
export const SIZE_WORDS = endingIn("size|length|len|count");
export const EXTENT_LIST_WORDS = anyOf("offsets|sizes|lengths|counts|positions|indexes|indices");
/** A number for which the nearest that fits is of no use. */
export const IDENTIFYING_WORDS = endingIn(
  "ids?|keys?|code|tag|type|port|channel|offsets?|sizes?|lengths?|len|count|pos|index|indexes|indices",
);
export const SLOT_WORDS = anyOf("index|slot|bucket|shard|partition");
export const DATE_WORDS = anyOf("date");
export const DIMENSION_WORDS = anyOf("width|height");
/** A counter that stays within whatever it measures. */
export const POSITION_WORDS = anyOf(
  "i|n|pos|position|offset|index|idx|cursor|ptr|len|length|size|count|depth|line|column|row|level|version",
);
export const ORDER_WORDS = anyOf("compare|comparator|cmp|sort|sorted");
export const SEQUENCE_WORDS = anyOf("seq|sequence|serial|counter|block");
export const CHECKSUM_WORDS = anyOf("checksum|crc|lrc|parity");
export const FRACTION_WORDS = endingIn("rate|ratio|percent|percentage|fraction|share");
/** A number of which every digit counts. */
export const AMOUNT_WORDS = anyOf("wei|gwei|ether|eth|tokens?|amount|balance|units|price|nanos?|nanoseconds|ns|id|key");

export const HUMAN_TEXT_WORDS = anyOf(
  "text|message|msg|name|title|label|caption|comment|description|password|query|body|content|note|input|utf 8|unicode",
);
export const UNICODE_WORDS = anyOf("utf 8|unicode");
export const BYTE_TEXT_WORDS = anyOf("ascii|latin|iso|binary|bin|raw|base|hex|magic|tag|signature|byte string");

export const DEFAULTS_WORDS = anyOf("defaults?");
export const MERGING_WORDS = anyOf("assign|extend|merge|mixin|defaults");
/** A call that throws on a bad argument. */
export const CHECK_WORDS = anyOf("assert|invariant|ensure|check|validate|verify|require|expect");
/** A call that refuses an object which lacks a property, or fills that in. */
export const VALIDATOR_WORDS = anyOf("validate|parse|defaults");
/** A function that does not return. */
export const FAILURE_WORDS = anyOf("throw|fail|error|abort|exit|panic|raise|die|bail|fatal");
/** The same for a method of another object, where `error` and `fatal` are a logger's. */
export const FAILURE_METHOD_WORDS = anyOf("throw|fail|abort|exit|panic|^raise$|^unexpected");

/** A method of a lock or a queue, which runs one task at a time. */
export const TURN_WORDS = anyOf("acquire|lock|exclusive|enqueue|add|run|schedule|then");

/** What a framework calls to set a component or an extension up. */
export const MOUNTING_HOOK =
  /^(ngOnInit|ngAfter(View|Content)Init|registerOn(Change|Touched)|component(Did|Will)Mount|connectedCallback|firstUpdated|created|mounted|onModuleInit|activate|onAdd|_construct)$/;

/** These can come before any of those. */
export const EARLY_HOOK = /^(ngOnChanges|attributeChangedCallback|render)$/;

/** These come after the first rendering. */
export const RENDERED_HOOK = /^(ngAfter(View|Content)Init|componentDid(Mount|Update)|firstUpdated|mounted)$/;
/** A method after which its object is not to be used. */
export const TEARDOWN_HOOK = /^_?(ngOn|on|componentWill|before)?(destroy|dispose|unmount)(ed)?$/i;
/** A decorator by which a framework fills a field. */
export const INJECTING_WORDS = anyOf("inject|autowired|service|consume|child|children|query|ref|element");
/** A decorator that lets only some requests through to a method. */
export const GATE_WORDS = anyOf("guards?|auth|authenticated|authorized|roles?|middlewares?");
export const COUNT_MEMBER = /^_*(count|length|num)_*$/i;

export const TEST_CASE = /^([fx]?(it|describe)|test|suite|specify)$/;
export const FAILURE_MATCHER =
  /^(toThrow\w*|(assert)?([tT]hrows?|[rR]ejects)(Async)?|rejected(With)?|isRejected|toBeRejected\w*)$/;
export const TEST_HOOK = /^((before|after)(Each|All)|teardown)$/;

/** A constant that a bundler replaces, to leave checks out of a release. */
export const BUILD_FLAG = /^(_*(DEV|DEBUG)_*|NODE_ENV|ngDevMode)$/;

/** A property whose test says something of the rest of its object. */
export const STATUS_WORDS = /^(err|error|errors|ok|success|valid|failed|done|loading|exists|(is|has) .*|.* flag)$/;
export const PREDICATE_NAME = /^(is|has|can|should)/;
export const ERROR_WORDS = /^err(or)?\b/;
export const OUTPUT_WORDS = /^(stdout|output)\b/;
/** A call that tells of an error, and then returns. */
export const REPORTING_CALL =
  /^(log|info|warn|warning|error|alert|reject|callback|cb|done|next|send|end|status|json|emit)$/;
/** A call that prints whatever it is given. */
export const DIAGNOSTIC_CALL = /^(log|warn|error|debug|info|trace|\w*Error)$/;

/** A setting that turns the callbacks beside it on or off. */
export const SWITCH_WORDS =
  /\b(enabled?|disabled?|skip|paused?|when|if|condition|ready|active|visible|hidden|can|should)\b/;

/** A word of four bytes that each use their top bit. */
export const WORD_OF_BYTES_WORDS = anyOf("ip|ipv 4|netmask|subnet|argb|rgba|abgr|bgra|alpha|pixel");

/** A part of a request or of the environment whose values are all text. */
export const TEXT_RECORD = /^(query|queryParams|searchParams|queryStringParameters|headers|env|dataset)$/;
export const REQUEST = /^_?(req|request|ctx|context|\$?route|router|url)$/;

export const GLOBAL_OBJECT = /^(window|self|globalThis|global)$/;
