// The little of the ELF format that packing needs. `strip` comes with a compiler, which the machine may not have.

const ELF64_LITTLE_ENDIAN = "7f454c460201";
const HEADER = { segmentsAt: 32, sectionsAt: 40, segmentSize: 54, segmentCount: 56, sectionCount: 60, end: 64 };
const SEGMENT = { start: 8, length: 32 };

/** A library without what follows its last segment. Only debuggers read that, and it is most of node-gtk. */
export function withoutDebugData(library: Buffer): Buffer {
  if (library.toString("hex", 0, 6) !== ELF64_LITTLE_ENDIAN) return library;
  const long = (at: number): number => Number(library.readBigUInt64LE(at));
  const [first, size] = [long(HEADER.segmentsAt), library.readUInt16LE(HEADER.segmentSize)];
  const segments = Array.from(
    { length: library.readUInt16LE(HEADER.segmentCount) },
    (_, index) => first + index * size,
  );
  const end = Math.max(
    ...segments.map((at) => Math.max(at + size, long(at + SEGMENT.start) + long(at + SEGMENT.length))),
  );
  const kept = Buffer.from(library.subarray(0, end));
  kept.writeBigUInt64LE(0n, HEADER.sectionsAt);
  return kept.fill(0, HEADER.sectionCount, HEADER.end);
}

/** The oldest version of glibc that has all that some binaries ask for, such as "2.34". Other files are passed over. */
export function neededGlibc(files: readonly Buffer[]): string {
  const minors = [17];
  for (const bytes of files.filter((one) => one.toString("latin1", 0, 4) === "\x7fELF")) {
    for (let at = bytes.indexOf("\0GLIBC_2."); at >= 0; at = bytes.indexOf("\0GLIBC_2.", at + 1))
      minors.push(parseInt(bytes.toString("latin1", at + 9, at + 12)) || 0);
  }
  return `2.${Math.max(...minors)}`;
}
