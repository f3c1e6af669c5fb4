// The base class of every element.
import { LitElement, type CSSResultGroup, type TemplateResult } from 'lit';
import { toHtml } from '../core/text/markup.js';
import type { Design } from '../core/types.js';
import { isPanelShown } from '../state/declare/tag-declaration.js';
import { attributeOf } from '../state/fields/field.js';
import type { Input } from '../state/inputs/input.js';
import { copiedTagOf, type CopiedTag } from '../state/model/copied-tag.js';
import type { Model } from '../state/model/model.js';
import { followPage, propertyValueOf, setProperty, type Property } from '../state/model/properties.js';
import type { Display, Host } from '../views/context.js';
import { Attachments } from '../views/dom/attachments.js';
import { frameView } from '../views/figure/frame.js';
import { EditSession } from './edit-session.js';
import type { FigureKind } from './figure-kind.js';
import { acceptFiles } from './file-input.js';
import { InlineData } from './inline-data.js';
import { shieldKeys } from './keys.js';
import { LanguageWatch, nearestLang } from './language-watch.js';
import { fallBackOnOtherForm, takeEarlyValues } from './properties.js';
import { reportAttempt, reportChange } from './reports.js';
import { applyStyles } from './styles.js';
import { Surroundings } from './surroundings.js';

/** Below this width, the drawings are scaled down and not laid out again. */
const MIN_WIDTH = 240;

/**
 * What every zmatch element is: it joins a model to a page, and draws the model's figure.
 *
 * @fires {CustomEvent<ChangeDetail>} zmatch-change - The reader changed something, and the result makes sense.
 * @fires {CustomEvent<AnswerDetail>} zmatch-answer - A student's design was judged.
 *
 * @cssprop --zmatch-accent - The selected design, the band, links and focus rings.
 * @cssprop --zmatch-part-1 - The first part's colour. `-2` to `-5` follow, and then they repeat.
 * @cssprop --zmatch-error - Messages about bad input.
 * @cssprop --zmatch-background - The background of `theme="light"` and `theme="dark"`.
 * @cssprop --zmatch-font-size - The size of text. The drawings follow it. By default 13 to 14 px after the page's, and more under a root font above 16 px.
 * @cssprop --zmatch-chart-size - The width of the Smith chart.
 * @cssprop --zmatch-math-font - The font of formulas. By default the page's.
 * @cssprop --zmatch-radius - The corners of controls.
 *
 * @csspart figure - Everything.
 * @csspart inputs - The row of inputs.
 * @csspart field - One input with its label.
 * @csspart input - A text box or a menu.
 * @csspart button - A button.
 * @csspart status - The line that describes the load.
 * @csspart columns - The line that says how a table is read, and the chooser under it.
 * @csspart conditions - The line that states the source, the medium and the feedline.
 * @csspart message - A message about input, or the reason that there is no design.
 * @csspart schematic - The schematic.
 * @csspart smith - The Smith chart with its caption.
 * @csspart handle - The grip on the load in the Smith chart.
 * @csspart sweep - The sweep with its caption and key.
 * @csspart steps - The worked steps.
 * @csspart values - The table of impedances.
 * @csspart wave - The standing wave.
 * @csspart yield - The share of builds that would work.
 * @csspart build - The build sheet.
 * @csspart export - The export buttons.
 * @csspart exercise - The problem and the student's answer.
 */
export abstract class FigureElement extends LitElement {
  /** @internal */
  static readonly kind: FigureKind;

  /** @internal */
  static override get styles(): CSSResultGroup {
    return this.kind?.styles ?? [];
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...this.kind.properties.map(({ name }) => attributeOf(name))];
  }

  static {
    // The figure is measured once it is drawn, and may then draw again. Lit's development build would warn of that.
    this.disableWarning?.('change-in-update');
  }

  readonly #kind = (this.constructor as typeof FigureElement).kind;
  readonly #model: Model;
  readonly #view: (host: Host) => TemplateResult;
  readonly #display: Display = { opened: [] };
  readonly #attachments = new Attachments();
  readonly #language = new LanguageWatch(this);
  readonly #inlineData = new InlineData(this);
  readonly #session = new EditSession(this, () => {
    this.model.endEdit();
    this.#setDisplay({ announcement: this.model.summary });
  });
  readonly #surroundings = new Surroundings(
    this,
    () => this.performUpdate(),
    () => this.#session.layout.release(),
  );
  #earlyValues = takeEarlyValues(this, this.#kind.properties);
  #styledIn?: Document;
  /** The field that the reader edited last, if its event is waiting for a long solve. */
  #unreported?: string;

  constructor() {
    super();
    this.addController(this.#attachments);
    const { model, view } = this.#kind.create((cause) => {
      this.requestUpdate();
      if (cause === 'reader') this.#conclude('src');
      else if (cause === 'columns') this.#conclude(cause);
      else if (cause === 'solver' && this.#unreported) this.#report(this.#unreported);
    });
    this.#model = model;
    this.#view = view;
  }

  /** @internal */
  protected get model(): Model {
    return this.#model;
  }

  /** The designs for the present inputs, untuned. Empty when there is none. */
  get designs(): Design[] {
    this.#followPage();
    return this.model.designs;
  }

  /** The tag that reproduces what is on screen, as "Copy HTML" gives it. */
  toHtml(): string {
    const { attributes, data } = this.copiedTag();
    return toHtml(this.localName, attributes, data);
  }

  /** @internal */
  copiedTag(): CopiedTag {
    this.#followPage();
    this.model.settle();
    // The export panel is open only so that this could be copied.
    const opened = this.#display.opened.filter((panel) => panel !== 'export');
    const tag = copiedTagOf(
      this.model,
      opened.length > 0 ? [...this.#kind.openPanels(this.model.values), ...opened] : undefined,
    );
    return { ...tag, attributes: { ...tag.attributes, ...(this.lang && { lang: this.lang }) } };
  }

  /**
   * The `lang` that the figure follows, if there is a pack for it.
   * @internal
   */
  get languageTag(): string | undefined {
    return (this.#language.language && nearestLang(this)) || undefined;
  }

  /** @internal */
  setInlineData(text: string): void {
    this.#inlineData.given = text;
    this.requestUpdate();
  }

  /** @internal */
  readProperty(property: Property): unknown {
    if (property.traits.dependsOnFile) this.#followPage();
    return propertyValueOf(this.model, property);
  }

  /** @internal */
  writeProperty(property: Property, value: unknown): void {
    setProperty(this.model, property, value);
    if (value === null) fallBackOnOtherForm(this, this.model, property, this.#kind.properties);
    // While the reader edits, a page that sets a value is only handing it back.
    if (!this.#session.isOngoing) this.#session.layout.release();
    this.requestUpdate();
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, text: string | null): void {
    const property = this.#kind.properties.find((one) => attributeOf(one.name) === name);
    if (property) this.writeProperty(property, text);
    else super.attributeChangedCallback(name, before, text);
  }

  /** @internal */
  override connectedCallback(): void {
    // Properties that were set before the upgrade overrule the attributes, which an upgrade reports first.
    for (const [property, value] of this.#earlyValues.splice(0)) this.writeProperty(property, value);
    super.connectedCallback();
    if (this.#styledIn === this.ownerDocument || !this.shadowRoot) return;
    this.#styledIn = this.ownerDocument;
    applyStyles(this.shadowRoot, (this.constructor as typeof FigureElement).elementStyles);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.model.pause();
  }

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    shieldKeys(root);
    acceptFiles(
      this,
      this.model.source,
      () => this.#shows('inputs'),
      (isDropping) => this.#setDisplay({ isDropping }),
    );
    return root;
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    this.#language.check();
    while (!(await super.getUpdateComplete()) || this.model.solving) await this.model.solving;
    return true;
  }

  /** @internal */
  protected override willUpdate(): void {
    this.#followPage();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { isAwake, isPrinting, hasDarkPage, measure } = this.#surroundings;
    // An element far off screen does not solve.
    if (isAwake) this.model.settle();
    const host = this.#host();
    const content = isAwake ? this.#view(host) : undefined;
    return frameView(
      { ...host, model: this.model },
      { content, isPrinting, hasDarkPage, onEnter: this.#enter, onColourChange: measure },
    );
  }

  #host(): Host {
    const { width, palette, mounts, isAwake, isPrinting } = this.#surroundings;
    const session = this.#session;
    // Asking for the notation solves the problem.
    const words = this.#language.wordsWith(isAwake ? this.model.notation : undefined);
    return {
      tag: this.localName,
      features: this.#kind.features,
      display: this.#display,
      width: Math.max(MIN_WIDTH, Math.round(width / palette.scale)),
      isPrinting,
      palette,
      mounts,
      words,
      attach: this.#attachments.attach,
      shows: this.#shows,
      copiedTag: () => this.copiedTag(),
      choose: (input, value, isOngoing = false) => this.#edit(input, () => input.choose(value), isOngoing),
      type: (input, text) => this.#edit(input, () => input.type(text, words.spelling), true),
      setDragging: (grip) => {
        if (grip) this.model.startDrag();
        session.setGrip(grip);
      },
      isAnswerCut: session.layout.isCut,
      showWholeAnswer: () => session.conclude(),
      maySkipTable: session.pace.maySkipTable,
      maySkipPanel: session.pace.maySkipPanel,
      setDisplay: this.#setDisplay,
      redraw: () => this.requestUpdate(),
      focus: (id) => void this.updateComplete.then(() => this.shadowRoot?.getElementById(id)?.focus()),
      report: (attempt) => reportAttempt(this, this.model, attempt),
    };
  }

  #followPage(): void {
    followPage(this.model, { ...this.#inlineData.current, base: this.baseURI });
  }

  readonly #shows = (panel: string): boolean => isPanelShown(this.#kind, this.model, panel, this.#display.opened);

  readonly #setDisplay = (change: Partial<Display>): void => {
    Object.assign(this.#display, change);
    this.requestUpdate();
  };

  /** Draws an element that is tabbed to. Coming backward, the focus belongs on its last control. */
  readonly #enter = ({ relatedTarget }: FocusEvent): void => {
    if (this.#surroundings.isAwake) return;
    this.#surroundings.wake();
    this.performUpdate();
    if (relatedTarget && this.compareDocumentPosition(relatedTarget as Node) & Node.DOCUMENT_POSITION_FOLLOWING)
      [...this.renderRoot.querySelectorAll<HTMLElement>('button, select, [part=input], [tabindex="0"]')]
        .at(-1)
        ?.focus();
  };

  #edit(input: Input<unknown>, change: () => void, isOngoing: boolean): void {
    if (isOngoing) this.#session.prolong();
    this.model.edit(input, change);
    this.#followPage();
    this.requestUpdate();
    if (isOngoing) this.#report(input.name);
    else this.#conclude(input.name);
  }

  #conclude(field: string): void {
    this.model.settle();
    this.#session.conclude();
    this.#report(field);
  }

  #report(field: string): void {
    this.model.settle();
    this.#unreported = this.model.solving && field;
    if (!this.#unreported) reportChange(this, this.model, field);
  }
}
