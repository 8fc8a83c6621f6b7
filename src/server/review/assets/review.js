// The keys of the review page, and the opening of a sheet. Every decision also works without this script.

/** A page is for one decision: a key that is pressed while the next one loads must not make a second. */
let isLeaving = false;
addEventListener('pageshow', () => {
  isLeaving = false;
});

addEventListener('keydown', (event) => {
  if (isLeaving || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.target.matches('input, textarea, select')) return;
  const control = document.querySelector(`[aria-keyshortcuts~="${CSS.escape(event.key.toUpperCase())}"]`);
  if (!control) return;
  event.preventDefault();
  isLeaving = true;
  control.click();
});

document.querySelector('#open-sheet')?.addEventListener('change', async ({ currentTarget: form, target }) => {
  const [file] = target.files;
  if (!file) return;
  const headers = { 'content-type': 'text/csv', 'form-key': form.elements['form-key'].value };
  const address = `${form.action}?${new URLSearchParams({ name: file.name })}`;
  const reply = await fetch(address, { method: 'POST', headers, body: file });
  if (reply.ok) location.assign(reply.headers.get('location'));
  else if (reply.status === 401) location.reload();
  else form.querySelector('[role=alert]').textContent = `${file.name} was not opened: ${await reply.text()}`;
});
