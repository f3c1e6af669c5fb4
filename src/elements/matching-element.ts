import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Design } from '../core/types.js';
import { OPEN_PANELS, type Panel } from '../state/common-fields.js';
import type { Verdict } from '../state/exercise.js';
import { htmlOf } from '../state/exports.js';
import { attributeOf } from '../state/field.js';
import { Model, type Method } from '../state/model.js';
import { announcementOf } from '../views/announcement.js';
import { Attachments } from '../views/attachments.js';
import type { Context, Display, SceneContext } from '../views/context.js';
import { figureStyles, figureView } from '../views/figure.js';
import { solutionsView } from '../views/solutions.js';
import { CommonAttributes } from './attributes.js';
import { EditSession } from './edit-session.js';
import type { AnswerDetail, ChangeDetail } from './events.js';
import { acceptFiles } from './file-input.js';
import { shieldKeys } from './keys.js';
import { Surroundings } from './surroundings.js';

// Without this, the typings of a single tag would lack the events.
export type { AnswerDetail, ChangeDetail };

/**
 * What every zmatch element is: one model, one figure, and the events between them.
 *
 * @fires {CustomEvent<ChangeDetail>} zmatch-change - The reader changed something, and the result makes sense.
 * @fires {CustomEvent<AnswerDetail>} zmatch-answer - A student's design was judged.
 *
 * @cssprop --zmatch-accent - The selected design, the band, links and focus rings.
 * @cssprop --zmatch-part-1 - The first part's colour. `-2` to `-5` follow, and then they repeat.
 * @cssprop --zmatch-error - Messages about bad input.
 * @cssprop --zmatch-background - The background of `theme="light"` and `theme="dark"`.
 * @cssprop --zmatch-font-size - The size of text. By default 13 to 14 px, after the page's.
 * @cssprop --zmatch-math-font - The font of formulas. By default the page's.
 * @cssprop --zmatch-radius - The corners of controls.
 *
 * @csspart figure - Everything.
 * @csspart inputs - The row of inputs.
 * @csspart field - One input with its label.
 * @csspart input - A text box or a menu.
 * @csspart button - A button.
 * @csspart status - The line that describes the load.
 * @csspart message - A message about input, or the reason that there is no design.
 * @csspart solutions - The list of designs.
 * @csspart solution - One design in it.
 * @csspart schematic - The schematic.
 * @csspart smith - The Smith chart with its caption.
 * @csspart handle - The grip on the load in the Smith chart.
 * @csspart sweep - The sweep with its caption and key.
 * @csspart steps - The worked steps.
 * @csspart tune - The tuner.
 * @csspart wave - The standing wave.
 * @csspart export - The export buttons.
 * @csspart exercise - The problem and the student's answer.
 */
export abstract class MatchingElement extends CommonAttributes {
  /** @internal */
  static override styles: CSSResultGroup = figureStyles;

  static {
    // The figure is measured once it is drawn, and may then draw again. Lit's development build would warn of that.
    this.disableWarning?.('change-in-update');
  }

  readonly #model: Model;
  readonly #solutionsView: (context: SceneContext) => unknown;
  readonly #display: Display = { opened: [] };
  readonly #attachments = new Attachments();
  readonly #surroundings = new Surroundings(this, () => this.performUpdate());
  readonly #session = new EditSession(this, () => this.#setDisplay({ announcement: announcementOf(this.#model) }));
  /** Inline data may be parsed after the element is, or be changed by a framework. */
  #children?: MutationObserver;

  /** @internal */
  constructor(method: Method, solutions: (context: SceneContext) => unknown = solutionsView) {
    super();
    this.addController(this.#attachments);
    this.#solutionsView = solutions;
    this.#model = new Model(method, (isFromReader) => {
      this.requestUpdate();
      if (isFromReader) this.#report('src');
    });
  }

  /** The designs for the present inputs, untuned. Empty when there is none. */
  get designs(): Design[] {
    this.#followSource();
    return this.#model.designs;
  }

  /** The tag that reproduces what is on screen, as "Copy HTML" gives it. */
  toHtml(): string {
    this.#followSource();
    return htmlOf(this.localName, this.#model, this.#display.opened);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#children ??= new MutationObserver(() => this.requestUpdate());
    this.#children.observe(this, { childList: true, subtree: true, characterData: true });
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#children?.disconnect();
  }

  /** @internal */
  protected override read<T>(property: string): T {
    const model = this.#model;
    return property === 'load' && model.source.measured && model.scene
      ? (model.scene.problem.load as T)
      : model.inputs.read<T>(property);
  }

  /** @internal */
  protected override write(property: string, value: unknown): void {
    const model = this.#model;
    model.set(property, value);
    // Of two attributes for one value, such as max-gamma and max-vswr, the one that remains takes over.
    const [{ name, forms }] = model.inputs.find(property);
    if (value === null && !model.inputs.has(name))
      for (const { property: other = name } of forms)
        if (other !== property) model.set(other, this.getAttribute(attributeOf(other)));
    this.#display.draft = this.#display.copied = undefined;
    this.requestUpdate();
  }

  /** @internal */
  protected override selected(): number {
    // Lit reads every property at the first update, and an element far off screen should not solve for that.
    const scene = this.hasUpdated ? this.#model.scene : undefined;
    return scene && scene.index >= 0 ? scene.index + 1 : (this.read<number | undefined>('solution') ?? 1);
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    while (!(await super.getUpdateComplete()));
    return true;
  }

  /** @internal */
  protected override willUpdate(): void {
    this.#followSource();
  }

  /** @internal */
  protected override firstUpdated(): void {
    shieldKeys(this.renderRoot);
    acceptFiles(
      this,
      this.#model.source,
      () => this.#shows('inputs'),
      (isDropping) => this.#setDisplay({ isDropping }),
    );
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { isAwake, isPrinting, hasDarkPage, width, palette, measure } = this.#surroundings;
    const { theme } = this;
    const display = this.#display;
    const isDark = theme === 'auto' ? hasDarkPage : theme === 'dark';
    const look = isPrinting ? 'paper' : `${isDark ? 'dark' : ''} ${theme === 'auto' ? '' : 'own-theme'}`;
    const context: Context = {
      tag: this.localName,
      model: this.#model,
      display,
      width,
      palette,
      attach: this.#attachments.attach,
      shows: this.#shows,
      edit: this.#edit,
      setDragging: this.#setDragging,
      maySkipTable: this.#session.maySkipTable,
      setDisplay: this.#setDisplay,
      answer: this.#answer,
    };
    const trackFocus = ({ type, target }: Event): void => {
      // A control that is being removed loses the focus in the middle of a render.
      queueMicrotask(() => this.#setDisplay({ focused: type === 'focusin' ? (target as Element).id : undefined }));
    };
    // Until it draws, the figure can take the focus itself, so that Tab does not skip it.
    return html`<div class="probe"></div>
      <div
        class="figure ${look} ${isAwake ? '' : 'waiting'} ${display.isDropping ? 'dropping' : ''}"
        part="figure"
        role="group"
        aria-label=${this.#model.method.title(this.#model.inputs.read)}
        tabindex=${isAwake ? -1 : 0}
        @focus=${this.#enter}
        @focusin=${trackFocus}
        @focusout=${trackFocus}
      >
        <div class="ruler" @transitionend=${measure}></div>
        <i hidden></i>
        ${isAwake ? figureView(context, this.#solutionsView) : nothing}
        <p class="unseen" role="status">${display.announcement}</p>
      </div>`;
  }

  #followSource(): void {
    const { inputs, source } = this.#model;
    source.follow(
      inputs.read('src'),
      this.querySelector?.('script[type="text/plain" i]')?.textContent,
      inputs.has('port') ? this.port : undefined,
    );
  }

  readonly #shows = (panel: Panel): boolean => {
    const { inputs, scene } = this.#model;
    // An exercise states its problem in words, and its inputs would only be a way to change the question.
    if (panel === 'inputs' && scene?.exercise && !inputs.read('show')) return false;
    return (inputs.read<Panel[] | undefined>('show') ?? [...OPEN_PANELS, ...this.#display.opened]).includes(panel);
  };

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

  readonly #setDragging = (isDragging: boolean): void => {
    // A comparison starts on its widest design, but should not leap from method to method under the pointer.
    if (isDragging && this.#model.scene?.solution?.id) this.#model.set('solution', this.solution, true);
    this.#session.setDragging(isDragging);
  };

  readonly #edit = (name: string, value: unknown, isOngoing = false): void => {
    if (isOngoing) this.#session.prolong();
    this.#model.set(name, value, true);
    this.#followSource();
    this.#setDisplay({ copied: undefined, ...(name !== 'tuned' && { draft: undefined }) });
    if (!isOngoing) this.#session.end();
    this.#report(name);
  };

  #report(field: string): void {
    const { scene, isStale, designs } = this.#model;
    if (!scene || isStale) return;
    const { load, z0, frequency } = scene.problem;
    this.#emit<ChangeDetail>('zmatch-change', {
      field,
      load,
      z0,
      frequency,
      designs,
      solution: scene.index + 1,
      design: scene.design,
    });
  }

  readonly #answer = (verdict: Verdict): void => {
    const { scene, isSeeded } = this.#model;
    if (!scene?.exercise) return;
    const { attempts, hints } = scene.exercise;
    this.#emit<AnswerDetail>('zmatch-answer', {
      ...verdict,
      design: scene.design,
      load: scene.problem.load,
      seed: isSeeded ? this.seed : null,
      attempts,
      hints,
    });
  };

  /** The detail is a copy, so that a listener cannot change what is on screen. */
  #emit<Detail extends object>(type: string, detail: Detail): void {
    this.dispatchEvent(new CustomEvent(type, { detail: structuredClone(detail), bubbles: true, composed: true }));
  }
}
