/**
 * Keeps the keys that a control uses from the host page, whose shortcuts cannot see into a shadow root: a slide deck
 * would eat the point in "2.4". Tab, Escape and shortcuts with a modifier still get through.
 */
export function shieldKeys(root: EventTarget): void {
  const shield = (event: Event): void => {
    const key = event as KeyboardEvent;
    const isShortcut = (key.ctrlKey || key.metaKey || key.altKey) && !key.getModifierState('AltGraph');
    const isButton = (event.target as Element).localName === 'button';
    const isUsed = isButton
      ? ['Enter', ' '].includes(key.key)
      : (event.target as Element).matches('input, select, textarea, [role=slider]');
    if (isUsed && !isShortcut && !['Tab', 'Escape'].includes(key.key)) event.stopPropagation();
  };
  for (const type of ['keydown', 'keypress', 'keyup']) root.addEventListener(type, shield);
}
