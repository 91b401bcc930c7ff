const NOTES = ['C', 'C#', 'D', 'D#', 'E', 'F', 'F#', 'G', 'G#', 'A', 'A#', 'B'];

export function frequency(note, octave) {
  const semitones = NOTES.indexOf(note) - NOTES.indexOf('A') + 12 * (octave - 4);
  return 440 * 2 ** (semitones / 12);
}
