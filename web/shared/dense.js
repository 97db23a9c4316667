// Restores a WebAssembly module from its dense form. This mirrors package
// internal/site/dense, which explains the form and names its numbers.

class ByteReader {
  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
    this.at = 0;
  }

  next() {
    // Throwing here is what ends every loop over a damaged file.
    if (this.at >= this.bytes.length) throw new Error("the dense module is cut short");
    return this.bytes[this.at++];
  }

  unsigned() {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.next();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  zigzag() {
    const value = this.unsigned();
    return (value >>> 1) ^ -(value & 1);
  }

  stream() {
    const length = this.unsigned();
    this.at += length;
    return new ByteReader(this.bytes.subarray(this.at - length, this.at));
  }
}

class ByteWriter {
  /** @param {number} length */
  constructor(length) {
    this.bytes = new Uint8Array(length);
    this.at = 0;
  }

  /** @param {number} byte */
  put(byte) {
    this.bytes[this.at++] = byte;
  }

  /**
   * Writes LEB128. The last byte of a signed number has one bit fewer to use.
   * @param {number} value not negative
   * @param {64 | 128} limit 64 for a signed number
   */
  number(value, limit) {
    for (; value >= limit; value >>>= 7) this.put(value | 128);
    this.put(value);
  }

  /**
   * Copies a LEB128 number.
   * @param {ByteReader} from
   */
  copy(from) {
    let byte;
    do this.put((byte = from.next()));
    while (byte >= 128);
  }
}

/**
 * @param {Uint8Array<ArrayBuffer>} dense any other file comes back as it is
 * @returns {Uint8Array<ArrayBuffer>}
 */
function restored(dense) {
  const file = new ByteReader(dense);
  if (dense[0] !== 0x44) return dense;
  file.next();
  const out = new ByteWriter(file.unsigned());
  const checksum = file.unsigned();
  const functions = file.unsigned();
  const [head, pairs, merged, sizes, ...operands] = Array.from({ length: 13 }, () => file.stream());
  const [layouts, tail] = [file.stream(), file.stream()];

  out.bytes.set(head.bytes);
  out.at = head.bytes.length;
  const operations = splitPairs(pairs, merged.bytes, out.bytes.length);
  for (let index = 0; index < functions; index++) {
    const size = sizes.unsigned();
    out.number(size, 128);
    restoreFunction(index, out.at + size, operations, operands, out);
  }
  restoreRows(layouts, tail.bytes, out.bytes.subarray(out.at));
  if (fnv1a(out.bytes) !== checksum) throw new Error("the dense module is damaged");
  return out.bytes;
}

/**
 * @param {ByteReader} pairs
 * @param {Uint8Array} merged
 * @param {number} most the greatest length that the result can have
 */
function splitPairs(pairs, merged, most) {
  const meanings = Array.from({ length: 256 }, (_, byte) => Uint8Array.of(byte));
  while (pairs.at < pairs.bytes.length) {
    meanings[pairs.next()] = Uint8Array.of(...meanings[pairs.next()], ...meanings[pairs.next()]);
  }
  const out = new Uint8Array(most);
  let at = 0;
  for (let i = 0; i < merged.length; i++) {
    const meaning = meanings[merged[i]];
    for (let j = 0; j < meaning.length; j++) out[at++] = meaning[j];
  }
  return new ByteReader(out.subarray(0, at));
}

/**
 * @param {number} index
 * @param {number} end
 * @param {ByteReader} operations
 * @param {ByteReader[]} operands
 * @param {ByteWriter} out
 */
function restoreFunction(index, end, operations, operands, out) {
  const [tables, jumps, returns, addresses, offsets, narrow, wide, calls, floats] = operands;
  const locals = operations.unsigned();
  out.number(locals, 128);
  for (let i = 0; i < 2 * locals; i++) out.copy(operations);
  /** @type {number[]} */
  let table = [];
  let depth = 0, tableDepth = 0, point = 0;
  while (out.at < end) {
    const op = operations.next();
    out.put(op >= 0xe0 && op <= 0xe4 ? denseOpcodes[op - 0xe0] : op);
    if ((op >= 0x20 && op <= 0x24) || op === 0x0c || op === 0x0d || op === 0x3f || op === 0x40) {
      out.copy(operations);
    } else if (op >= 0x28 && op <= 0x3e) { // a load or store
      const alignment = operations.next();
      out.put(alignment & 3);
      if (alignment & 4) out.put(0);
      else out.copy(offsets);
    } else if (op === 0x41) out.copy(narrow);
    else if (op === 0x42) out.copy(wide);
    else if (op === 0x10) out.copy(calls);
    else if (op >= 0x02 && op <= 0x04) { // block, loop or if
      out.copy(operations);
      depth++;
    } else if (op === 0x0b) { // end
      depth--;
      while (point < table.length - 1 && table[point] < tableDepth - depth) point++;
    } else if (op === 0xe0 || op === 0xe1) out.number(depth - operations.next(), 128);
    else if (op === 0xe2) out.number(((0x1000 + index) << 16) + point + returns.zigzag(), 64);
    else if (op === 0xe3) out.number(point + jumps.zigzag(), 64);
    else if (op === 0xe4) out.number((addresses.next() << 16) | (addresses.next() << 8) | addresses.next(), 64);
    else if (op === 0x0e) {
      const labels = restoreTable(tables, out);
      if (table.length === 0) [table, tableDepth] = [labels, depth];
    } else if (op === 0x11) { // call_indirect
      out.copy(operations);
      out.copy(operations);
    } else if (op === 0x43 || op === 0x44) { // f32.const or f64.const
      for (let i = op === 0x43 ? 4 : 8; i > 0; i--) out.put(floats.next());
    } else if (op === 0xfc) {
      const kind = operations.next();
      out.put(kind);
      for (let i = kind; i === 10 || i === 11; i++) out.put(operations.next());
    }
  }
}

/** What the opcodes from 0xe0 on stand for: br, br_if, i64.const, i32.const and i64.const. */
const denseOpcodes = Uint8Array.of(0x0c, 0x0d, 0x42, 0x41, 0x42);

/**
 * @param {ByteReader} tables
 * @param {ByteWriter} out
 */
function restoreTable(tables, out) {
  const count = tables.unsigned();
  out.number(count, 128);
  const labels = [];
  for (let label = 0; labels.length <= count; labels.push(label)) out.number((label += tables.zigzag()), 128);
  return labels;
}

/**
 * @param {ByteReader} layouts
 * @param {Uint8Array} columns
 * @param {Uint8Array} out
 */
function restoreRows(layouts, columns, out) {
  const blockSize = 24_000;
  for (let start = 0, at = 0; start < columns.length; start += blockSize) {
    const end = Math.min(start + blockSize, columns.length);
    const layout = layouts.next();
    const width = layout & 0x7f;
    const carried = layout & 0x80 ? 0xff : 0;
    for (let column = 0; column < width; column++) {
      for (let i = start + column, above = 0; i < end; i += width) above = (out[i] = columns[at++] + above) & carried;
    }
  }
}

/** @param {Uint8Array} bytes */
function fnv1a(bytes) {
  let sum = 0x811c9dc5 | 0;
  for (let i = 0; i < bytes.length; i++) sum = Math.imul(sum ^ bytes[i], 0x01000193);
  return sum >>> 0;
}
