import { EventEmitter } from 'node:events';
import { Parser, type Quad } from 'n3';
import { emit, fromN3Error, type Reader } from './reader.js';

/** Reads TriG, and with it Turtle, which is TriG with no named graph. */
export const readTurtle: Reader = async (text, base, onQuad) => {
  // n3 parses what an emitter gives it at once, which spares a stream's turn of the event loop for each quad.
  const source = new EventEmitter();
  const quads: Quad[] = [];
  let fault: Error | undefined;
  new Parser({ format: 'TriG', baseIRI: base }).parse(source, (error, quad) => {
    if (error) fault ??= error;
    else if (quad) quads.push(quad);
  });
  const feed = (event: 'data' | 'end', chunk?: string): void => {
    source.emit(event, chunk);
    if (fault) throw fromN3Error(fault);
    for (const quad of quads.splice(0)) emit(quad, onQuad);
  };
  for await (const chunk of text) feed('data', chunk);
  feed('end');
};
