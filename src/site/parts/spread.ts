import { labelOf, summaryOf } from '../../model/labels.js';
import type { Literal } from '../../rdf/graph.js';
import { type Content, html } from '../markup/html.js';
import { phrase, plain, prose } from '../markup/text.js';
import { excerpt } from '../markup/text-excerpt.js';
import type { Page } from '../pages/frame.js';
import type { Subject } from '../reading/subject.js';
import { alternateLinks, downloads } from './downloads.js';
import { Section, section, tab } from './sections.js';
import { structuredData } from './structured-data.js';

/** The parts of a page about one thing. */
export interface Spread {
  above?: Content;
  kind: string | undefined;
  title?: Literal;
  /** Below the title. */
  lead?: Content;
  /** Buttons below that. */
  actions?: Content;
  /** A summary in a sentence or two. */
  introduction?: Literal[];
  /** What a phone shows before the summary, and after it. A wide screen has both in one column beside it. */
  opening: Content;
  rest?: Content;
  summary: Content;
  /** The record that holds the subject. */
  record?: string;
}

const MOST_TABS = 8;
const LONG_TITLE = 70;

function sectionsIn(content: Content): Section[] {
  return Array.isArray(content) ? content.flatMap(sectionsIn) : content instanceof Section ? [content] : [];
}

/** A catalogue page: a heading, the description, and a column of short facts and downloads. */
export function spread(subject: Subject, parts: Spread): Page {
  const title = parts.title ?? labelOf(subject.resource);
  const { words } = subject.site;
  const about = summaryOf(subject.resource);
  const sections = sectionsIn([parts.opening, parts.rest]).slice(0, MOST_TABS);
  return {
    title: excerpt(plain(title), 120),
    summary: about && excerpt(plain(about), 200),
    head: [alternateLinks(subject), structuredData(subject)],
    body: html`${parts.above}
      <div class="heading">
        ${parts.kind && html`<p class="kind">${words.say(parts.kind)}</p>`}
        <h1${title.text.length > LONG_TITLE && html` class="long-title"`}>${phrase(title)}</h1>
        ${parts.lead && html`<p class="lead">${parts.lead}</p>`}
        ${parts.actions}
        ${sections.length > 2 && html`<nav class="tabs" aria-label="${words.say('On this page')}">${sections.map(({ id, title }) => tab(`#${id}`, title, false))}</nav>`}
      </div>
      <div class="spread">
        <div>${parts.introduction?.map((text) => html`<div class="introduction">${prose(text)}</div>`)}${parts.opening}</div>
        <div class="summary">${parts.summary}${section(words, 'Downloads', downloads(subject, parts.record))}</div>
        <div>${parts.rest}</div>
      </div>`,
  };
}
