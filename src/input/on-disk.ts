import { existsSync, statSync } from 'node:fs';
import type { InputFile } from './input-file.js';

/** Whether an input's name is the path of a plain file with just its content, unlike a pipe or a packed file. */
export function isOnDisk({ name, contentName }: InputFile): boolean {
  return name === contentName && existsSync(name) && statSync(name).isFile();
}
