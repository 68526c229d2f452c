import { excerpt } from "../../syntax/names";
import { type Block, type Entry, replacing, type Statement } from "../../syntax/tree";
import { removal } from "../blockText";
import { checkReference } from "./checkReference";
import { checkValue } from "./checkValue";
import type { Context } from "../context";
import { listed } from "../describe";
import { evaluate } from "../expressions/evaluate";
import { Fields } from "./fields";
import { type BlockSchema, blockSchema, keySchema, SCHEMA, TOP_LEVEL_BLOCKS } from "../schema";

/** The section's reader settles this key, which is neither known nor unknown. */
export function isAmbiguousAxis(statement: Statement): statement is Entry {
  return statement.type === "entry" && statement.key.text.toLowerCase() === "iz";
}

/** Notes the names in a value that has no key to be checked against, so that a rename still finds them. */
function noteNames({ value }: Entry, context: Context): void {
  const { length } = context.diagnostics;
  evaluate(value, undefined, context);
  context.diagnostics.length = length;
}

function unknownKey(entry: Entry, fields: Fields): void {
  const { schema, context } = fields;
  const { text, span } = entry.key;
  fields.sound = false;
  if (!entry.equals) return;
  const homes = schema.blocks.filter((keyword) => keySchema(SCHEMA[keyword], text));
  let message = `A ${schema.keyword} block has no key ${excerpt(text)}.`;
  if (homes.length > 0) message += ` It goes in a ${listed(homes, "or")} block.`;
  else if (blockSchema(text)?.name === "optional") message += ` It is a block: ${text.toLowerCase()} { … }.`;
  const unused = (): string[] => schema.keys.map(({ key }) => key).filter((key) => !fields.entries.has(key));
  fields.misspelt.push(...context.misspelt("unknown-key", { text, span }, message, unused));
  noteNames(entry, context);
}

function checkEntry(entry: Entry, fields: Fields): void {
  const { schema, context } = fields;
  const key = keySchema(schema, entry.key.text);
  if (!key) return schema === SCHEMA.section && isAmbiguousAxis(entry) ? undefined : unknownKey(entry, fields);
  if (fields.entries.has(key.key)) {
    const fix = { title: `Remove this ${key.key}`, edits: [removal(context.source.text, entry)] };
    fields.error("duplicate", entry.key.span, `${key.key} is given twice in this block.`, [fix]);
    return noteNames(entry, context);
  }
  fields.entries.set(key.key, entry);
  if (entry.problem) {
    fields.sound = false;
    if (!key.refers) return noteNames(entry, context);
  }
  const use = key.refers && checkReference(entry, key.refers, context);
  if (use) fields.uses.set(key.key, use);
  const value = key.refers
    ? use && { type: "word" as const, text: use.definition.name }
    : checkValue(entry.value, key, context);
  if (value) fields.values.set(key.key, value);
  else fields.sound = false;
}

/** Reports a block that cannot stand among the `allowed` ones. */
export function misplacedBlock({ keyword }: Block, allowed: string[], context: Context): void {
  const schema = blockSchema(keyword.text);
  if (!schema) {
    return void context.misspelt("unknown-key", keyword, `There is no block ${excerpt(keyword.text)}.`, () => allowed);
  }
  const parents = Object.values(SCHEMA).filter(({ blocks }) => blocks.includes(schema.keyword));
  const home = TOP_LEVEL_BLOCKS.includes(schema.keyword)
    ? "at the top level"
    : `directly inside a ${listed(
        parents.map((parent) => parent.keyword),
        "or",
      )}`;
  context.error("unknown-key", keyword.span, `A ${schema.keyword} block goes ${home}.`);
}

/** A key that contradicts another, or that would be ignored without another, is an error. */
function checkCompany(fields: Fields): void {
  const { schema, context } = fields;
  const has = (key: string): boolean => fields.has(key);
  for (const [name, entry] of fields.entries) {
    const { excludes, needs } = keySchema(schema, name) ?? {};
    const rival = excludes?.find((key) => fields.entries.has(key));
    if (rival) {
      const fixes = [name, rival].map((key) => {
        const removed = removal(context.source.text, fields.entries.get(key) ?? entry);
        return replacing(removed, "", `Remove ${key}`);
      });
      fields.error("duplicate", entry.key.span, `Give ${name} or ${rival}, not both.`, fixes);
    }
    for (const group of needs ?? []) {
      if (group.some(has) || rival) continue;
      const choices = group.map((key) => [key]);
      fields.missing(choices, `${name} has no effect without ${listed(group, "or")}.`, entry.key.span);
    }
  }
  for (const group of schema.needs ?? []) {
    if (group.some(has)) continue;
    const choices = group.map((key) => [key]);
    fields.missing(choices, `A ${schema.keyword} block needs ${listed(group, "or")}.`);
  }
}

/** Checks a block's keys against the schema. The blocks that it may hold are left to the caller. */
export function checkBlock(node: Block, schema: BlockSchema, context: Context): Fields {
  const fields = new Fields(schema, node, context);
  fields.sound = !node.problem;
  if (schema.name === "required" && !node.name && !node.problem) {
    fields.error("syntax", node.keyword.span, `A ${schema.keyword} needs a name before its "{".`);
  }
  for (const statement of node.body) {
    if (statement.type === "entry") checkEntry(statement, fields);
    else if (statement.type === "block") {
      const inner = blockSchema(statement.keyword.text);
      if (!inner || !schema.blocks.includes(inner.keyword)) misplacedBlock(statement, schema.blocks, context);
    } else if (statement.type !== "junk") {
      fields.error("syntax", statement.keyword.span, `"${statement.type}" goes at the top level, outside any block.`);
    }
  }
  const required = schema.keys.filter((key) => key.required && !key.shapes).map(({ key }) => key);
  fields.require(required, `A ${schema.keyword}`);
  checkCompany(fields);
  return fields;
}
