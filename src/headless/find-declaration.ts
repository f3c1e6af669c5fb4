import type { TagDeclaration } from '../state/declare/tag-declaration.js';

/** The declaration of a tag, found by its file's name so that only its own solver is loaded. */
export async function findDeclaration(tag: string): Promise<TagDeclaration> {
  if (!/^[a-z]+(-[a-z]+)+$/.test(tag)) throw new Error(`“${tag}” is not the name of a tag.`);
  const module: { default: TagDeclaration } = await import(`../declarations/${tag}.js`);
  return module.default;
}
