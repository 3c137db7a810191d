import type { Sound } from "../../kit/presentation";

const A4_HERTZ = 440;
/** One note's peak, which leaves room for several at once. */
const NOTE_GAIN = 0.3;
/** A square wave is this much louder to the ear than the others. */
const SQUARE_LOUDNESS = 2.5;

/** Makes the noises, through a soft limiter that no number of notes can push past full scale. */
export class Synth {
  private readonly master: GainNode;
  private guide: { oscillator: OscillatorNode; gain: GainNode } | undefined;

  constructor(readonly context: BaseAudioContext) {
    const curve = Float32Array.from({ length: 257 }, (_, index) => 0.95 * Math.tanh((index - 128) / 100));
    this.master = new GainNode(context);
    this.master.connect(new WaveShaperNode(context, { curve })).connect(context.destination);
  }

  /** `pan` goes from -1 (left) to 1. */
  play({ notes, secondsEach, loudness, wave }: Sound, pan: number, volume: number): void {
    const { context } = this;
    const panner = new StereoPannerNode(context, { pan });
    panner.connect(this.master);
    const peak = (NOTE_GAIN * loudness * volume) / (wave === "square" ? SQUARE_LOUDNESS : 1);
    for (const [index, note] of notes.entries()) {
      const start = context.currentTime + index * secondsEach;
      const end = start + 1.8 * secondsEach;
      const oscillator = new OscillatorNode(context, { type: wave, frequency: hertzOf(note) });
      const envelope = new GainNode(context, { gain: 0 });
      // A ramp at each end, because a step is heard as a click.
      envelope.gain.setValueAtTime(0, start).linearRampToValueAtTime(peak, start + 0.004);
      envelope.gain.exponentialRampToValueAtTime(peak / 200, end);
      oscillator.connect(envelope).connect(panner);
      oscillator.start(start);
      oscillator.stop(end);
    }
  }

  /** Glides the one steady tone to a note. At volume 0 it is silent. */
  hum(note: number, volume: number): void {
    if (!this.guide && volume === 0) return;
    const { context } = this;
    if (!this.guide) {
      this.guide = { oscillator: new OscillatorNode(context), gain: new GainNode(context, { gain: 0 }) };
      this.guide.oscillator.connect(this.guide.gain).connect(this.master);
      this.guide.oscillator.start();
    }
    this.guide.oscillator.frequency.setTargetAtTime(hertzOf(note), context.currentTime, 0.02);
    this.guide.gain.gain.setTargetAtTime(NOTE_GAIN * volume, context.currentTime, 0.03);
  }
}

function hertzOf(note: number): number {
  return A4_HERTZ * 2 ** (note / 12);
}
