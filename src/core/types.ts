/** A complex number. As an impedance it is in ohms. */
export type Complex = { re: number; im: number };

export type Connection = 'shunt' | 'series';

export type Profile = 'klopfenstein' | 'exponential' | 'linear' | 'triangular' | 'raised-cosine';

export type Line = { kind: 'line'; z0: number; length: number };
export type Stub = { kind: 'stub'; connection: Connection; termination: 'short' | 'open'; z0: number; length: number };
export type Lumped = {
  kind: 'inductor' | 'capacitor' | 'resistor';
  connection: Connection;
  value: number;
  /** An inductor's or a capacitor's Q at the design frequency. Without it, the part has no loss. */
  q?: number;
};
export type Taper = {
  kind: 'taper';
  profile: Profile;
  zLoad: number;
  zSource: number;
  length: number;
  ripple?: number;
};

/** One part. Lengths are in wavelengths at the design frequency; values in henries, farads or ohms. */
export type Part = Line | Stub | Lumped | Taper;

/** A part in series with the main line, or across it. */
export type Branch = Extract<Part, { connection: Connection }>;
/** A part that is made of transmission line, and so has a length and a medium. */
export type LinePart = Extract<Part, { length: number }>;

/** A length of the main line: a line or a taper. */
export type Section = Exclude<LinePart, Branch>;

/** Any other part. It takes no length of the main line, and is drawn as a symbol. */
export type Component = Exclude<Part, Section>;

type NumberFields<P> = P extends Part ? { [Key in keyof P]-?: P[Key] extends number ? Key : never }[keyof P] : never;

/** The name of a number that a part must have, such as `length` or `value`. */
export type Quantity = NumberFields<Part>;

export type Cable = {
  kind: 'cable';
  velocityFactor: number;
  /** The matched loss at one frequency or more, as a datasheet gives it. Without it, none. */
  loss?: { frequency: number; dbPerMetre: number }[];
  /** A particular cable has one impedance, and a name. */
  z0?: number;
  name?: string;
};

/** A printed line. Sizes are in metres, and each line takes the width that gives its impedance. */
export type Board = {
  kind: 'microstrip' | 'coplanar' | 'stripline';
  /** The substrate's own. */
  permittivity: number;
  /** From the strip to the ground plane. For stripline, from one plane to the other. */
  height: number;
  /** Of the copper. Without it, the copper has no loss. */
  thickness?: number;
  lossTangent?: number;
  /** From a coplanar strip to the ground on either side. */
  gap?: number;
};

/** What the lines, stubs and tapers are made of. */
export type Medium = Cable | Board;

/** A matching network, as plain JSON data. */
export interface Design {
  /** The impedance of the feed line and of the Smith chart's centre, in ohms. */
  z0: number;
  /** The design frequency, in hertz. */
  frequency: number;
  /** From the load to the source. */
  parts: Part[];
  /** The source's own impedance at the design frequency, where it is not `z0`. */
  source?: Complex;
  /** How that extends over frequency. Default `constant`. */
  sourceModel?: LoadModel;
  /** Without it, lines have no loss and no dispersion. */
  medium?: Medium;
}

/** What every solver returns. */
export interface Result {
  designs: Design[];
  /** Why there is no design, and what would work. */
  reason?: string;
  /** A remark on the designs, such as that the load needs no network. */
  note?: string;
}

/** An impedance at any frequency. A measured one is known only within its `range`, in hertz. */
export type LoadFunction = ((hertz: number) => Complex) & {
  range?: readonly [number, number];
  /** Where it was measured, in ascending order. */
  frequencies?: readonly number[];
};

/** A load that is constant over frequency, or one that varies. */
export type Load = Complex | LoadFunction;

/** How one impedance extends over frequency: unchanged, or as a resistor with one series or parallel L or C. */
export type LoadModel = 'constant' | 'series' | 'parallel';

/** A load read from a file, in ascending order of frequency. */
export interface Measurement {
  frequencies: number[];
  impedances: Complex[];
  warnings: string[];
  /** For a table, the columns that were read, as the option of that name spells them: `1:MHz, 4:R, 6:X`. */
  columns?: string;
  /** The same as a sentence, with the columns' headers. */
  reading?: string;
}

/** Each band's lower and upper edge, in hertz. */
export type Bands = [number, number][];
