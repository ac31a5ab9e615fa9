/** A file's sample as a qooxdoo model. The preview writes to this model, and never to the file. */
import type { Json, Sample } from "../document/layout";
import { identifierFault } from "../document/names";
import { fieldOf, isSampleList, isSampleObject, typeOf, type DataType } from "../document/sample";
import { accessor } from "./reflection/internals";

/** A name such as `userData` is taken by qooxdoo. */
function canBeProperty(name: string): boolean {
  return !identifierFault(name) && !(accessor("get", name) in qx.core.Object.prototype);
}

export class SampleModel {
  readonly root: qx.core.Object;
  private readonly made: qx.core.Object[] = [];
  /** The objects in lists, by their JSON. An equal one elsewhere, as in a selection, is that item. */
  private readonly items = new Map<string, { type: DataType; model?: unknown }>();

  constructor(sample: Sample) {
    const type = typeOf([sample]);
    this.findItems(sample, type);
    this.root = this.create(sample, type) as qx.core.Object;
  }

  dispose(): void {
    for (const object of this.made) object.dispose();
  }

  private findItems(value: Json | undefined, type: DataType): void {
    for (const [name, inner] of type.fields) this.findItems(fieldOf(value, name), inner);
    if (!isSampleList(value) || !type.item) return;
    for (const item of value.filter(isSampleObject)) {
      const text = JSON.stringify(item);
      if (!this.items.has(text)) this.items.set(text, { type: type.item });
      this.findItems(item, type.item);
    }
  }

  private modelOf(value: Json, type: DataType, siblings?: Set<unknown>): unknown {
    const item = isSampleObject(value) && this.items.get(JSON.stringify(value));
    // Equal items of one list stay apart.
    if (!item || siblings?.has(item)) return this.create(value, type);
    siblings?.add(item);
    return (item.model ??= this.create(value, item.type));
  }

  private create(value: Json, given: DataType): unknown {
    if (typeof value !== "object" || value === null) return value;
    const type = given.kind === "unknown" ? typeOf([value]) : given;
    let model: qx.core.Object;
    if (isSampleList(value)) {
      const siblings = new Set();
      model = new qx.data.Array(Array.from(value, (it) => this.modelOf(it, type.item!, siblings)));
    } else {
      const fields = [...type.fields]
        .filter(([name]) => canBeProperty(name))
        .map(([name, inner]) => [name, this.modelOf(fieldOf(value, name) ?? null, inner)]);
      model = qx.data.marshal.Json.createModel(Object.fromEntries(fields)) as qx.core.Object;
    }
    this.made.push(model);
    return model;
  }
}
