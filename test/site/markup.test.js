import assert from 'node:assert/strict';
import { literal } from '../../dist/rdf/graph.js';
import { embeddedJson, html } from '../../dist/site/markup/html.js';
import { sanitise } from '../../dist/site/markup/sanitise.js';
import { prose } from '../../dist/site/markup/text.js';
import { Words } from '../../dist/site/translations.js';

describe('templates', () => {
  it('escape every value, but not another template', () => {
    const { markup } = html`<p title="${'"x"'}">${['a & <b>', html`<i>c</i>`, false, undefined, 0]}</p>`;
    assert.equal(markup, '<p title="&quot;x&quot;">a &amp; &lt;b&gt;<i>c</i>0</p>');
  });

  it('embed JSON that cannot close its element', () => {
    const { markup } = embeddedJson({ name: '</script><!--' });
    assert.doesNotMatch(markup, /</);
    assert.equal(JSON.parse(markup).name, '</script><!--');
  });
});

describe('HTML literals', () => {
  for (const [source, safe] of [
    ['<em lang="fr">mer</em> &amp; <br/>sky', '<em lang="fr">mer</em> &amp; <br>sky'],
    [
      '<a href="https://example.org/?a&amp;b" onclick="x()">a</a>',
      '<a href="https://example.org/?a&amp;b" rel="nofollow">a</a>',
    ],
    ['<a href=" java&#115;cript:x()">a</a><a href="data:text/html,x">b</a>', '<a>a</a><a>b</a>'],
    ['a<script>x()</script><style>*{}</style><svg><a>x</a></svg>b', 'ab'],
    ['<img src="https://example.org/x" onerror="x()"><form><button>a</button></form>', 'a'],
    ['<span style="color:red" id="content" class="masthead">a', '<span class="prose-masthead">a</span>'],
    ['</div></main><!-- x --><h1>a</h1>', '<h3>a</h3>'],
    ['<html:b xmlns:html="http://www.w3.org/1999/xhtml">a</html:b>', '<b>a</b>'],
    [
      '<ul><h4>a</h4><li>b</li></ul>',
      '<ul dir="auto"><li dir="auto" class="prose-bare"><h3>a</h3></li><li dir="auto">b</li></ul>',
    ],
    ['<span><em><p>a</p></em></span>', '<div><div><p dir="auto">a</p></div></div>'],
    ['<p>a<ul><li>b</li></ul></p>', '<p dir="auto">a</p><ul dir="auto"><li dir="auto">b</li></ul>'],
    ['<li>a</li>', '<div>a</div>'],
    [
      '<table><tr>a</tr></table>',
      '<table><tbody class="prose-bare"><tr><td class="prose-bare">a</td></tr></tbody></table>',
    ],
    ['a<b title="', 'a'],
  ]) {
    it(`${source} is shown as ${safe}`, () => assert.equal(sanitise(source).markup, safe));
  }
});

describe('plain prose', () => {
  it('has a paragraph for each blank line, and links for its addresses', () => {
    assert.equal(
      prose(literal('<b>One</b>\n\nSee https://example.org/a.', 'en')).markup,
      '<div class="prose" lang="en"><p dir="auto">&lt;b&gt;One&lt;/b&gt;</p>' +
        '<p dir="auto">See <a href="https://example.org/a" rel="nofollow">https://example.org/a</a>.</p></div>',
    );
  });
});

describe('periods', () => {
  for (const [period, words] of [
    [{ begin: '1852-03-04', end: '1934-11' }, '4 March 1852 – November 1934'],
    [{ begin: '0950', end: '0950' }, '950'],
    [{ begin: '1968' }, 'from 1968'],
    [{ end: '-0043' }, 'until 44 BCE'],
    [{}, ''],
  ]) {
    it(`${JSON.stringify(period)} reads "${words}"`, () =>
      assert.equal(new Words('en', {}).period(period, 'days'), words));
  }
});
