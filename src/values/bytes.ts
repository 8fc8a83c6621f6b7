/** Writes a text into a buffer that has room for it, and gives the number of bytes. */
type Write = (text: string, offset: number) => number;

/**
 * `Buffer.write` checks its arguments on each call, which for a short text costs more than the writing. The methods
 * behind it are not documented, so they are used only where they exist.
 */
function writer(buffer: Buffer, method: string, encoding: BufferEncoding): Write {
  const direct = (buffer as unknown as Record<string, Write | undefined>)[method];
  return direct?.bind(buffer) ?? ((text, offset) => buffer.write(text, offset, encoding));
}

export const utf8Writer = (buffer: Buffer): Write => writer(buffer, 'utf8Write', 'utf8');
export const utf16Writer = (buffer: Buffer): Write => writer(buffer, 'ucs2Write', 'utf16le');
