import { LitElement, type PropertyDeclarations } from 'lit';
import { vswrOf } from '../core/analysis/mismatch.js';
import type { Grid } from '../core/figures/smith-grid.js';
import type { Complex, LoadModel } from '../core/types.js';
import type { Panel, PlotKind, Theme } from '../state/common-fields.js';
import { attributeOf } from '../state/field.js';
import { fieldsOf, type Method } from '../state/model.js';
import { formatTuning, type Tuning } from '../state/tuning.js';

/** A setter takes the typed value or the attribute's text. Null or undefined restores the default. */
export type Setting<T> = T | string | null | undefined;

/** Tells lit which attributes feed which properties. The accessors are our own. */
export const propertiesOf = (method: Method): PropertyDeclarations =>
  Object.fromEntries(
    fieldsOf(method)
      .flatMap(({ name, forms }) => [name, ...forms.flatMap(({ property }) => property ?? [])])
      .map((property) => [property, { attribute: attributeOf(property), noAccessor: true }]),
  );

/** The attributes and properties that every element has. */
export abstract class CommonAttributes extends LitElement {
  /**
   * The load's impedance: `60-j80`, `100∠-53°`, `1.2k`. Without it, a worked example.
   * @attr load
   */
  get load(): Complex {
    return this.read('load');
  }
  set load(value: Setting<Complex>) {
    this.write('load', value);
  }

  /**
   * The feed line's impedance, in ohms.
   * @attr z0
   * @default 50
   */
  get z0(): number {
    return this.read('z0');
  }
  set z0(value: Setting<number>) {
    this.write('z0', value);
  }

  /**
   * The design frequency, in hertz or with a unit. With a measured load, the default is near the middle of its range.
   * @attr frequency
   * @default 1 GHz
   */
  get frequency(): number {
    return this.read('frequency');
  }
  set frequency(value: Setting<number>) {
    this.write('frequency', value);
  }

  /**
   * The tolerance as |Γ|: the ripple of a broadband design, and the threshold of every bandwidth.
   * @attr max-gamma
   * @default 0.1
   */
  get maxGamma(): number {
    return this.read('maxGamma');
  }
  set maxGamma(value: Setting<number>) {
    this.write('maxGamma', value);
  }

  /**
   * The same tolerance as a VSWR. Of the two, the one set last holds.
   * @attr max-vswr
   */
  get maxVswr(): number {
    return vswrOf(this.maxGamma);
  }
  set maxVswr(value: Setting<number>) {
    this.write('maxVswr', value);
  }

  /**
   * The wave's speed on the line over that of light. It turns wavelengths into metres.
   * @attr velocity-factor
   * @default 1
   */
  get velocityFactor(): number {
    return this.read('velocityFactor');
  }
  set velocityFactor(value: Setting<number>) {
    this.write('velocityFactor', value);
  }

  /**
   * The effective relative permittivity, in the place of `velocity-factor`.
   * @attr permittivity
   */
  get permittivity(): number {
    return this.velocityFactor ** -2;
  }
  set permittivity(value: Setting<number>) {
    this.write('permittivity', value);
  }

  /**
   * How a typed load changes with frequency: `constant`, or a resistor with a `series` or `parallel` L or C.
   * @attr load-model
   * @default constant
   */
  get loadModel(): LoadModel {
    return this.read('loadModel');
  }
  set loadModel(value: Setting<LoadModel>) {
    this.write('loadModel', value);
  }

  /**
   * The URL of a measured load, as Touchstone or a table. It takes the place of `load`.
   * @attr src
   */
  get src(): string | undefined {
    return this.read('src');
  }
  set src(value: Setting<string>) {
    this.write('src', value);
  }

  /**
   * Which port of a two-port file is the load.
   * @attr port
   * @default 1
   */
  get port(): 1 | 2 {
    return this.read('port');
  }
  set port(value: Setting<1 | 2>) {
    this.write('port', value);
  }

  /**
   * Which design is selected, from 1. Triple stubs and the comparison start on the widest band.
   * @attr solution
   * @default 1
   */
  get solution(): number {
    return this.selected();
  }
  set solution(value: Setting<number>) {
    this.write('solution', value);
  }

  /**
   * Exactly which panels to show, open: any of `inputs solutions schematic smith sweep steps tune wave export`.
   * @attr show
   */
  get show(): Panel[] | undefined {
    return this.read('show');
  }
  set show(value: Setting<Panel[]>) {
    this.write('show', value);
  }

  /**
   * `auto` follows the page's text colour. `light` and `dark` bring their own background.
   * @attr theme
   * @default auto
   */
  get theme(): Theme {
    return this.read('theme');
  }
  set theme(value: Setting<Theme>) {
    this.write('theme', value);
  }

  /**
   * Hides the answer, and asks the reader for a design.
   * @attr exercise
   */
  get exercise(): boolean {
    return this.read('exercise');
  }
  set exercise(value: Setting<boolean>) {
    this.write('exercise', value);
  }

  /**
   * In an exercise without a `load`, any number or word. It always gives the same problem.
   * @attr seed
   * @default 1
   */
  get seed(): string {
    return this.read('seed');
  }
  set seed(value: Setting<number>) {
    this.write('seed', value);
  }

  /**
   * What the sweep shows: `gamma`, `vswr` or `return-loss`.
   * @attr plot
   * @default gamma
   */
  get plot(): PlotKind {
    return this.read('plot');
  }
  set plot(value: Setting<PlotKind>) {
    this.write('plot', value);
  }

  /**
   * How far the sweep reaches either side of the design frequency: `0.2` or `20%`. Without it, enough to show the band.
   * @attr span
   */
  get span(): number | undefined {
    return this.read('span');
  }
  set span(value: Setting<number>) {
    this.write('span', value);
  }

  /**
   * The Smith chart's grid, `impedance` or `admittance`. Without it, the one that the method is worked on.
   * @attr grid
   */
  get grid(): Grid | undefined {
    return this.read('grid');
  }
  set grid(value: Setting<Grid>) {
    this.write('grid', value);
  }

  /**
   * Values changed by hand, by each part's label: `d.length=0.112 l.z0=60`. They are dropped when the design changes.
   * @attr tuned
   */
  get tuned(): string | undefined {
    const tuning = this.read<Tuning | undefined>('tuned');
    return tuning && formatTuning(tuning);
  }
  set tuned(value: Setting<string>) {
    this.write('tuned', value);
  }

  /** @internal */
  protected abstract read<T>(property: string): T;
  /** @internal */
  protected abstract write(property: string, value: unknown): void;
  /** @internal */
  protected abstract selected(): number;
}
