// Typical cables and substrates. docs/real-lines.md gives the source of the values.
import { say, type Phrase } from '../phrase.js';

export interface Named {
  name: string;
  aliases?: string[];
  /** What a reader is shown, where the name has words in it. */
  wording?: Phrase;
  /** A warning for someone who relies on these values. */
  remark?: Phrase;
}

export interface NamedCable extends Named {
  z0: number;
  velocityFactor: number;
  /** Over the jacket, in millimetres. For an open line, that of its two insulated wires together. */
  diameter: number;
  isPtfe?: boolean;
  megahertz: number[];
  dbPer100m: number[];
}

export interface Substrate extends Named {
  permittivity: number;
  lossTangent: number;
}

const FOAM = say('cable.foam', 'This is foam; with solid polyethylene the velocity factor is 0.66.');

export const CABLES: NamedCable[] = [
  {
    name: 'RG-58',
    z0: 50,
    velocityFactor: 0.66,
    diameter: 4.9,
    megahertz: [1, 10, 50, 100, 200, 400, 700, 900, 1000],
    dbPer100m: [1.312, 4.92, 12.14, 17.72, 26.57, 40.68, 58.07, 69.23, 74.8],
    remark: say('cable.rg58', 'Cables sold as RG-58 differ widely in loss.'),
  },
  {
    name: 'RG-8X',
    aliases: ['mini-8', 'RG-8 mini'],
    z0: 50,
    velocityFactor: 0.82,
    diameter: 6.1,
    megahertz: [1, 10, 50, 100, 200, 400, 700, 900, 1000],
    dbPer100m: [0.984, 2.95, 6.89, 10.17, 14.76, 21.65, 29.86, 35.1, 36.75],
  },
  {
    name: 'RG-213',
    z0: 50,
    velocityFactor: 0.66,
    diameter: 10.3,
    megahertz: [1, 10, 50, 100, 200, 400, 700, 900, 1000, 4000],
    dbPer100m: [0.558, 1.804, 4.27, 6.23, 8.86, 13.45, 21.33, 24.93, 26.25, 70.54],
  },
  {
    name: 'RG-174',
    z0: 50,
    velocityFactor: 0.66,
    diameter: 2.8,
    megahertz: [1, 10, 50, 100, 200, 400, 700, 900, 1000],
    dbPer100m: [6.23, 10.83, 19.03, 27.56, 41.01, 62.34, 88.58, 101.71, 111.55],
  },
  {
    name: 'RG-316',
    z0: 50,
    velocityFactor: 0.695,
    diameter: 2.5,
    isPtfe: true,
    megahertz: [1, 10, 50, 100, 200, 400, 700, 900, 1000, 1500],
    dbPer100m: [3.94, 8.86, 18.37, 27.23, 39.37, 57.41, 77.76, 89.57, 95.14, 119.75],
  },
  {
    name: 'RG-59',
    z0: 75,
    velocityFactor: 0.66,
    diameter: 6.1,
    megahertz: [1, 10, 50, 100, 200, 400, 700, 900, 1000],
    dbPer100m: [1.969, 3.61, 7.87, 11.15, 16.08, 22.97, 31.82, 36.42, 39.37],
    remark: say('cable.rg59', 'This is solid polyethylene; foam RG-59 has a velocity factor near 0.78.'),
  },
  {
    name: 'RG-6',
    z0: 75,
    velocityFactor: 0.82,
    diameter: 7,
    megahertz: [1, 5, 10, 25, 67.5, 100, 180, 270, 540, 750, 1000, 1500, 2000, 3000, 4500, 6000],
    dbPer100m: [
      0.787, 1.706, 2.33, 3.54, 5.41, 6.4, 8.43, 10.4, 14.76, 17.72, 20.67, 25.59, 30.18, 37.73, 47.57, 58.07,
    ],
    remark: FOAM,
  },
  {
    name: 'RG-11',
    z0: 75,
    velocityFactor: 0.84,
    diameter: 10.3,
    megahertz: [1, 10, 50, 100, 200, 400, 700, 900, 1000],
    dbPer100m: [0.656, 1.312, 2.95, 4.27, 6.23, 9.51, 13.45, 15.75, 17.06],
    remark: FOAM,
  },
  {
    name: 'LMR-240',
    z0: 50,
    velocityFactor: 0.84,
    diameter: 6.1,
    megahertz: [30, 50, 150, 220, 450, 900, 1500, 1800, 2000, 2500, 5800, 8000],
    dbPer100m: [4.27, 5.58, 9.84, 12.14, 17.39, 24.93, 32.48, 35.76, 37.73, 42.32, 66.93, 79.72],
  },
  {
    name: 'LMR-400',
    z0: 50,
    velocityFactor: 0.85,
    diameter: 10.3,
    megahertz: [30, 50, 150, 220, 450, 900, 1500, 1800, 2000, 2500, 5800, 8000],
    dbPer100m: [2.3, 2.95, 4.92, 6.23, 8.86, 12.8, 16.73, 18.7, 19.69, 22.31, 35.43, 42.65],
  },
  {
    name: '300 ohm twin lead',
    wording: say('cable.twinLeadName', '300 Ω twin lead'),
    aliases: ['twin lead', '300 ohm', '300 ohm ladder line'],
    z0: 272,
    velocityFactor: 0.88,
    diameter: 6,
    megahertz: [1, 10, 30, 50],
    dbPer100m: [0.787, 1.591, 2.19, 2.92],
    remark: say('cable.twinLead', 'This is transmitting line; television lead is nearer 300 Ω and 0.80.'),
  },
  {
    name: '450 ohm window line',
    wording: say('cable.windowLineName', '450 Ω window line'),
    aliases: ['window line', 'ladder line', '450 ohm', '450 ohm ladder line'],
    z0: 400,
    velocityFactor: 0.902,
    diameter: 6,
    megahertz: [1, 5, 10, 50],
    dbPer100m: [0.164, 0.328, 0.492, 1.083],
    remark: say(
      'cable.windowLine',
      'Such line measures 360 to 410 Ω. Its loss is probably understated, and is far higher when wet.',
    ),
  },
];

/** For the two RO4000 laminates, the permittivity to design with is above that of the production test. */
export const SUBSTRATES: Substrate[] = [
  {
    name: 'FR-4',
    permittivity: 4.4,
    lossTangent: 0.02,
    remark: say('substrate.fr4', 'Its permittivity runs from 4.2 to 4.8.'),
  },
  { name: 'RO4003C', aliases: ['RO4003', '4003C', '4003'], permittivity: 3.55, lossTangent: 0.0027 },
  { name: 'RO4350B', aliases: ['RO4350', '4350B', '4350'], permittivity: 3.66, lossTangent: 0.0037 },
  { name: 'RT/duroid 5880', aliases: ['duroid 5880', 'RT5880', '5880'], permittivity: 2.2, lossTangent: 0.0009 },
];
