interface Encoding {
  readonly mark: Buffer;
  readonly decode: (bytes: Buffer) => string;
  readonly encode: (text: string) => Buffer;
}

const UTF8: Encoding = { mark: Buffer.of(), decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text) };

/** The byte-order marks that the compiler knows. */
const MARKED: readonly Encoding[] = [
  { ...UTF8, mark: Buffer.of(0xef, 0xbb, 0xbf) },
  {
    mark: Buffer.of(0xff, 0xfe),
    decode: (bytes) => bytes.toString("utf16le"),
    encode: (text) => Buffer.from(text, "utf16le"),
  },
  {
    mark: Buffer.of(0xfe, 0xff),
    decode: (bytes) =>
      Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)))
        .swap16()
        .toString("utf16le"),
    encode: (text) => Buffer.from(text, "utf16le").swap16(),
  },
];

const NOT_ASCII = /[\u0080-\uffff]+/g;

function encodingOf(bytes: Buffer): Encoding {
  return MARKED.find(({ mark }) => bytes.subarray(0, mark.length).equals(mark)) ?? UTF8;
}

/** The text that the compiler reads from these bytes. */
export function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  return encoding.decode(bytes.subarray(encoding.mark.length));
}

/** The bytes of an edited text in the encoding of the original, unless that would alter bytes outside the edits. */
export function encodeLike(original: Buffer, edited: string): Buffer | undefined {
  const { mark, encode } = encodingOf(original);
  const text = decode(original);
  const body = original.subarray(mark.length);
  if (encode(text).equals(body)) return Buffer.concat([mark, encode(edited)]);
  if (encode !== UTF8.encode) return undefined;

  // A legacy code page, which decoding garbled. ASCII survives, so each run between it can take back its own bytes.
  if (String(text.match(NOT_ASCII)) !== String(edited.match(NOT_ASCII))) return undefined;
  const runs = [...(body.toString("latin1").match(NOT_ASCII) ?? [])].reverse();
  return Buffer.concat([
    mark,
    Buffer.from(
      edited.replace(NOT_ASCII, () => runs.pop() ?? ""),
      "latin1",
    ),
  ]);
}
