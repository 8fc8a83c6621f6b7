import { formatProblem } from '../../problem.js';
import type { ProblemKind } from '../../validate/problem-kinds.js';
import { counted, grouped } from '../../values/counts.js';
import type { Site } from '../context.js';
import { html } from '../markup/html.js';
import type { Page } from './frame.js';

/** The problems of the records by kind. Their messages are in English, and so is the page. */
export function problemsPage({ addresses }: Site, kinds: ProblemKind[], isDone: boolean): Page {
  const total = (severity: string) =>
    counted(
      kinds.reduce((sum, kind) => sum + (kind.severity === severity ? kind.count : 0), 0),
      severity,
    );
  const sections = kinds.map(
    ({ severity, code, count, files, examples }) => html`<section>
      <h2>${code}</h2>
      <p>${counted(count, severity)} in ${counted(files, 'file')}</p>
      <ul class="entries">${examples.map(
        (example) => html`<li><code>${formatProblem(example.problem)}</code>
          ${example.count > 1 && html`<span class="meta">and ${grouped(example.count - 1)} like it</span>`}</li>`,
      )}</ul>
    </section>`,
  );
  return {
    title: 'Problems',
    body: html`<div lang="en">
      <h1>Problems</h1>
      <p class="lead" role="status">${!isDone && 'The check is still running. So far: '}${total('error')}, ${total('warning')}.</p>
      ${isDone && html`<p><a class="button" href="${addresses.route('problems', { again: 1 })}">Check again</a></p>`}
      ${sections}
    </div>`,
  };
}
