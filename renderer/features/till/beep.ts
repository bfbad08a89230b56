let audio: AudioContext | undefined;

/** Low, unlike a scanner's own chirp, which sounds the same whether or not the code is known. */
export function beep(): void {
  audio ??= new AudioContext();
  const tone = new OscillatorNode(audio, { type: 'square', frequency: 220 });
  tone.connect(new GainNode(audio, { gain: 0.06 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + 0.25);
}
