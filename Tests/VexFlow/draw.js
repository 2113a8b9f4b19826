// Usage: node draw.js CASES FOLDER
// Draws FOLDER/NAME.json as FOLDER/NAME.svg for each CASES/NAME.expected, and checks what VexFlow made of it.

const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { JSDOM } = require('jsdom');

global.window = new JSDOM().window;
global.document = window.document;
const VF = require('vexflow').Flow;

const staveHeight = 170;
const { NONE, SINGLE, DOUBLE, END, REPEAT_BEGIN, REPEAT_END } = VF.Barline.type;
const barTypes = {
  none: NONE, single: SINGLE, double: DOUBLE, opening: DOUBLE, final: END,
  repeatStart: REPEAT_BEGIN, repeatEnd: REPEAT_END,
};

function graceGroup(keys, clef) {
  return new VF.GraceNoteGroup(keys.map((key) => new VF.GraceNote({ keys: [key], duration: '16', clef })));
}

function makeNote(json, clef) {
  const note = new VF.StaveNote({ keys: json.keys, duration: json.duration, dots: json.dots, clef });
  const annotate = (text, side) => note.addModifier(new VF.Annotation(text).setVerticalJustification(side));
  if (json.dots) VF.Dot.buildAndAttach([note], { all: true });
  if (json.mordent) note.addModifier(new VF.Ornament('mordent'));
  if (json.breath) annotate(',', 'top');
  if (json.graceBefore) note.addModifier(graceGroup(json.graceBefore, clef));
  if (json.graceAfter) note.addModifier(graceGroup(json.graceAfter, clef).setPosition('right'));
  json.text?.forEach((text) => annotate(text, 'top'));
  json.lyrics?.forEach((text) => annotate(text || ' ', 'bottom'));
  return Object.assign(note, { json });
}

function beamsOf(notes) {
  const runs = [[]];
  for (const note of notes) {
    if (!note.isRest() && Number(note.json.duration) >= 8) runs.at(-1).push(note);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 1).map((run) => new VF.Beam(run));
}

function drawMeasure(context, score, measure, x, y) {
  const notes = [];
  const groups = [];
  for (const beat of measure.beats) {
    const inBeat = beat.notes.map((json) => makeNote(json, score.clef));
    const beams = beamsOf(inBeat);
    assert.equal(beams.length > 0, beat.beam);
    groups.push(...beams, ...(beat.tuplet ? [new VF.Tuplet(inBeat, beat.tuplet)] : []));
    notes.push(...inBeat);
  }
  // A strict voice refuses notes that do not come to a whole number of beats.
  const beats = Math.round(notes.reduce((sum, note) => sum + beatsOf(note), 0));
  const voice = new VF.Voice({ num_beats: beats, beat_value: 4 }).addTickables(notes);
  VF.Accidental.applyAccidentals([voice], score.keySignature);

  const stave = new VF.Stave(x, y, 40 + 55 * notes.length + (x === 0 ? 150 : 0));
  if (x === 0) stave.addClef(score.clef).addKeySignature(score.keySignature).addTimeSignature(score.time);
  assert.ok(measure.startBar in barTypes && measure.endBar in barTypes);
  stave.setBegBarType(barTypes[measure.startBar]).setEndBarType(barTypes[measure.endBar]);
  if (measure.ending) stave.setVoltaType(VF.Volta.type.BEGIN_END, `${measure.ending}.`, 0);
  stave.setContext(context).draw();
  new VF.Formatter().joinVoices([voice]).formatToStave([voice], stave);
  voice.draw(context, stave);
  groups.forEach((group) => group.setContext(context).draw());
  return { notes, end: x + stave.getWidth() };
}

function drawTiesAndSlurs(context, notes) {
  const join = (first, last, make) => {
    const isOneLine = first.getStave().getY() === last.getStave().getY();
    for (const ends of isOneLine ? [[first, last]] : [[first, undefined], [undefined, last]])
      make(...ends).setContext(context).draw();
  };
  let slurStart;
  notes.forEach((note, index) => {
    if (note.json.tie) join(note, notes[index + 1], (a, b) => new VF.StaveTie({ first_note: a, last_note: b }));
    if (note.json.slurStart) slurStart = note;
    if (note.json.slurEnd) join(slurStart, note, (a, b) => new VF.Curve(a, b, {}));
  });
}

function draw(score) {
  const page = document.createElement('div');
  const renderer = new VF.Renderer(page, VF.Renderer.Backends.SVG);
  const context = renderer.getContext();
  const notes = [];
  let width = 0;
  score.staves.forEach((stave, row) => {
    let x = 0;
    for (const measure of stave.measures) {
      const drawn = drawMeasure(context, score, measure, x, 40 + row * staveHeight);
      notes.push(...drawn.notes);
      x = drawn.end;
    }
    width = Math.max(width, x);
  });
  drawTiesAndSlurs(context, notes);
  renderer.resize(width + 10, 40 + score.staves.length * staveHeight);
  assert.equal(page.querySelectorAll('.vf-stave').length, score.staves.flatMap((stave) => stave.measures).length);
  assert.ok(page.querySelectorAll('.vf-notehead').length >= notes.length);
  assert.doesNotMatch(page.innerHTML, /NaN/);
  return { notes, svg: new window.XMLSerializer().serializeToString(page.firstChild) };
}

const beatsOf = (note) => (4 * note.getTicks().value()) / VF.RESOLUTION;
const rounded = (beats) => beats.toFixed(6);

/** By VexFlow's own reading of the durations and the keys. */
function soundingNotes(notes) {
  const sounding = [];
  let time = 0;
  notes.forEach((note, index) => {
    if (notes[index - 1]?.json.tie) sounding.at(-1).length += beatsOf(note);
    else if (!note.isRest()) sounding.push({ time, length: beatsOf(note), key: note.getKeyProps()[0] });
    time += beatsOf(note);
  });
  // Its numbers wrap at the octave, where Cb and B# lie across it.
  return sounding.map(({ time, length, key }) => `${rounded(time)} ${rounded(length)} ${key.int_value % 12}`);
}

function expectedNotes(file) {
  const value = (fraction) => rounded(fraction.split('/').map(Number).reduce((above, below) => above / below));
  return fs.readFileSync(file, 'utf8').trim().split('\n').map((line) => line.split(' '))
    .map(([start, length, pitch]) => `${value(start)} ${value(length)} ${pitch % 12}`);
}

const [cases, folder] = process.argv.slice(2);
const names = fs.readdirSync(cases).filter((name) => name.endsWith('.expected')).map((name) => path.parse(name).name);
assert.ok(names.length > 0);
for (const name of names) {
  try {
    const json = fs.readFileSync(path.join(folder, `${name}.json`), 'utf8');
    const { notes, svg } = draw(JSON.parse(json));
    fs.writeFileSync(path.join(folder, `${name}.svg`), svg);
    // The expected notes have their repeats played out.
    if (!json.includes('repeatEnd'))
      assert.deepEqual(soundingNotes(notes), expectedNotes(path.join(cases, `${name}.expected`)));
  } catch (error) {
    console.error(`${name}: ${error.stack}`);
    process.exitCode = 1;
  }
}
if (!process.exitCode) console.log(`VexFlow drew all ${names.length} cases, in ${folder}`);
