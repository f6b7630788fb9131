'use strict';

// Ties the table, the view and the sheet to one selection and one filter. PageData.cs writes what is read here.
const $ = selector => document.querySelector(selector);
const all = selector => [...document.querySelectorAll(selector)];
const pairs = list => Array.from({ length: list.length / 2 }, (_, i) => list.slice(2 * i, 2 * i + 2));

// What is further from the selected member, and has nothing to do with it, is not drawn.
const SurroundingsM = 30;

const data = JSON.parse($('#data').textContent);
const rows = data.rows.map(([texts, percent, length, supports, parts, remarks, sheet], index) => {
  const [name, globalId, storey, kind, status, check, system, whole, fix, statusWords] = texts.map(word => data.words[word]);
  const searched = [name, globalId, storey, kind, check, statusWords].join(' ').toLowerCase();
  return {
    index, name, globalId, storey, kind, status, statusWords, check, system, whole, fix, percent, length, remarks,
    sheet, searched, parts, supports: pairs(supports), carries: [], joints: [],
  };
});

// Rows, then what carries timber and has no row: walls, slabs, the ground.
const owners = [...rows, ...data.carriers.map(word => ({ name: data.words[word], supports: [], carries: [] }))];
const systems = new Map();
for (const row of rows) {
  row.supports.forEach(([carrier]) => owners[carrier].carries.push(row));
  row.parts.forEach(part => rows[part].joints.push(row));
  if (row.system) (systems.get(row.system) ?? systems.set(row.system, []).get(row.system)).push(row);
}

const table = new MemberTable($('#table'), row => select(row, true));
let view, selected, subset, related = new Map(), listed = new Set(rows);

function unpack(script) {
  const text = atob(script.textContent), bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')));
}

// All that a member carries, and all that carries it, each nearest first. A member of pieces counts as a whole.
function relationsOf(row) {
  const together = owner => systems.get(owner.system) ?? [owner];
  const piecesOf = owner => owner.whole ? together(owner).filter(other => other.whole === owner.whole) : [];
  const relations = new Map([...together(row), ...row.parts.map(part => rows[part])].map(other => [other, 'beside'])).set(row, 'selected');
  const follow = (relation, next) => {
    const reached = new Set(together(row));
    for (const owner of reached) {
      for (const other of next(owner)) {
        if (!reached.has(other)) [other, ...piecesOf(other)].forEach(one => reached.add(one));
      }
      if (!relations.has(owner)) relations.set(owner, relation);
    }
  };
  follow('below', owner => owner.supports.length ? owner.supports.map(([carrier]) => owners[carrier]) : together(owner));
  follow('above', owner => owner.carries);
  return relations;
}

function repaint() {
  const colourOf = swatch => parseInt(getComputedStyle(swatch).getPropertyValue('--paint').trim().slice(1), 16);
  const named = Object.fromEntries(all('#view .status').map(swatch => [swatch.classList[1], colourOf(swatch)]));
  const bands = all('[data-up-to]').map(swatch => [Number(swatch.dataset.upTo), colourOf(swatch)]);
  const storeys = all('#storeys input').map(box => box.checked), ghosts = $('#ghosts').checked;
  const legend = selected ? 'relation' : $('#paint').value, direct = new Set(selected?.carries);
  all('#view figcaption p').forEach(line => line.hidden = line.id !== `by-${legend}`);
  const centre = view?.solids.items.find(item => selected && item.row === selected)?.corner;
  view?.paint(({ owner, row, storey, isGhost, isMarker, isTranslucent, box }) => {
    const relation = related.get(owners[owner]);
    if (!storeys[storey] && relation !== 'selected') return [0, 0];
    if (relation === 'selected') return [named.selected, 1, true];
    if (isMarker && (selected || !listed.has(row) || (row.percent < 0 && listed.size === rows.length))) return [0, 0];
    if (relation) return [named[relation], isGhost || (relation === 'above' && !direct.has(row)) ? 0.16 : 1];
    if (centre && box.distanceToPoint(centre) > SurroundingsM) return [0, 0];
    if (isGhost && !(subset?.has(row) && !selected)) return [0x9aa3ab, ghosts ? 0.06 : 0];
    if (selected || !listed.has(row)) return [0xc4b59c, 0.07];
    const colour = legend === 'status' || row.percent < 0 ? named[row.status] : bands.find(([upTo]) => row.percent <= upTo)[1];
    return [colour, isTranslucent ? 0.2 : 1, row.percent > 100];
  });
}

function fit() {
  const drawn = view?.solids.items.filter(item => item.opacity > 0) ?? [], solid = drawn.filter(item => item.opacity >= 0.2);
  view?.fit(solid.length ? solid : drawn);
}

function filter() {
  const words = $('#filter').value.toLowerCase().split(/\s+/), status = $('#status').value;
  const found = rows.filter(row =>
    (!subset || subset.has(row)) && (!status || row.status === status) && words.every(word => row.searched.includes(word)));
  listed = new Set(found);
  table.show(found);
  $('#count').value = `${found.length} / ${rows.length}`;
  $('#all').hidden = found.length === rows.length;
  select(undefined);
}

function showOnly(some) {
  [subset, $('#filter').value, $('#status').value] = [some && new Set(some), '', ''];
  filter();
}

function linkTo(owner, words = owner.name) {
  return owner.status
    ? element('button', words, { className: 'link', onclick: () => select(owner, true) })
    : element('span', words);
}

function fill(id, entries, link) {
  let letters = 0;
  const shown = entries.slice(0, 12).map(entry => link(entry)).filter((one, i) => (letters += one.textContent.length + 3) < 130 || i < 2);
  const more = entries.length - shown.length;
  const rest = element('button', `+ ${more}`, { onclick: () => $(`#${id} dd`).replaceChildren(...entries.map(entry => link(entry))) });
  $(`#${id}`).hidden = !entries.length;
  $(`#${id} dd`).replaceChildren(...shown, ...more ? [rest] : []);
}

// The members at which an assumption starts that another has only taken over, or else those above it that have no result.
function sourcesOf(message) {
  const near = [...related.keys()].filter(owner => owner.remarks && ['above', 'beside'].includes(related.get(owner)));
  const sources = near.filter(row => row.remarks.some(([own, , , below]) => below === message || (own === message && data.words[below])));
  return sources.length ? sources : near.filter(row => row.status === 'not-checked');
}

function remarkOf(remark) {
  const [message, advice, lines, below] = remark.map(word => data.words[word]), item = element('li', message);
  if (!advice && !lines) return item;
  const details = element('details'), words = element('p', advice, { className: 'advice' });
  if (!below) words.append(...sourcesOf(remark[0]).slice(0, 8).flatMap(source => [' ', linkTo(source)]));
  details.append(element('summary', message), words);
  if (lines) {
    details.append($('#basis').content.cloneNode(true));
    details.querySelector('pre').textContent = lines;
  }
  item.replaceChildren(details);
  return item;
}

async function showSheet(row) {
  const facts = [row.percent < 0 ? row.check : `${row.check} ${row.percent} %`, row.kind, row.length && `l = ${row.length} mm`, row.storey];
  $('#name').replaceChildren(row.name, element('small', row.globalId));
  const status = element('b', row.statusWords, { className: `status ${row.status}` });
  $('#facts').replaceChildren(status, ['', ...facts.filter(Boolean)].join(' · '));
  $('#fix').textContent = row.fix;
  fill('supports', row.supports, ([carrier, x]) => linkTo(owners[carrier], `${owners[carrier].name} (x = ${x})`));
  for (const relation of ['beside', 'above', 'below']) {
    fill(relation, [...related.keys()].filter(owner => related.get(owner) === relation), linkTo);
  }
  const partnerIn = joint => rows[joint.parts.find(part => part !== row.index)]?.name;
  fill('joints', row.joints, joint => linkTo(joint, [joint.kind, partnerIn(joint)].filter(Boolean).join(': ')));
  $('#guesses').hidden = !row.remarks.length;
  $('#guesses ul').replaceChildren(...row.remarks.map(remarkOf));
  $('#working').replaceChildren();
  const block = await unpack(all('.sheets')[Math.floor(row.sheet / data.sheetsInBlock)]).text();

  // The only markup that is set from data. ElementSheet.cs wrote it, with every word escaped.
  if (row === selected) $('#working').innerHTML = block.split('\f')[row.sheet % data.sheetsInBlock];
}

function select(row, isFitted) {
  if (row && !listed.has(row)) showOnly(undefined);
  [selected, related] = [row, row ? relationsOf(row) : new Map()];
  [$('#sheet').hidden, $('#hint').hidden] = [!row, Boolean(row)];
  table.select(row);
  repaint();
  view?.resize();
  if (isFitted) fit();
  if (row) showSheet(row);
}

function copy(button) {
  const lines = button.parentElement.querySelector('pre');
  getSelection().selectAllChildren(lines);
  navigator.clipboard?.writeText(`${lines.textContent}\n`).then(() => button.classList.add('done'), () => document.execCommand('copy'));
}

async function openView() {
  const solids = new Solids(await unpack($('#solids')).arrayBuffer()), canvas = $('#view canvas');
  const canDraw = Boolean(document.createElement('canvas').getContext('webgl2'));
  [$('#view').hidden, $('#no-view').hidden] = [!solids.items.length, canDraw];
  if (!canDraw || !solids.items.length) return;
  solids.items.forEach(item => item.row = rows[item.owner]);

  // The highest storey on top, as in the building.
  const labels = all('#storeys label'), levels = labels.map(() => []);
  solids.items.forEach(item => levels[item.storey].push(item.box.min.z));
  const medians = levels.map(heights => heights.sort((a, b) => a - b)[heights.length >> 1] ?? 0);
  labels.forEach((label, i) => label.style.order = medians.filter(other => other > medians[i]).length);
  view = new View(canvas, solids, row => select(row));
  repaint();
  fit();
}

$('#filter').addEventListener('input', filter);
$('#status').addEventListener('change', filter);
$('#all').addEventListener('click', () => { showOnly(undefined); fit(); });
$('#fit').addEventListener('click', fit);
$('#paint').addEventListener('change', () => select(undefined));
$('#view').addEventListener('change', repaint);
addEventListener('keydown', event => event.key === 'Escape' && select(undefined));
addEventListener('click', ({ target }) => {
  if (target.matches('.copy')) copy(target);
  if (!target.dataset.rows) return;
  showOnly(target.dataset.rows.split(' ').map(index => rows[index]));
  select(subset.size === 1 ? [...subset][0] : undefined, true);
});

// Paper has no clicks, so what is folded opens for it.
let folded = [];
addEventListener('beforeprint', () => (folded = all('.more:not([open]), .item details:not([open]):has(li), .check:not([open])'))
  .forEach(details => details.open = true));
addEventListener('afterprint', () => folded.forEach(details => details.open = false));

filter();
openView().then(() => document.body.dataset.ready = '');
