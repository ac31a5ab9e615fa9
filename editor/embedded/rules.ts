/** A field's `rules`, on qooxdoo's validation manager. */
import { markField, type BoundField } from "./bind";
import { afterwards, failNeeding, type InnerWiring, type Instance } from "./instance";
import { invalidValue, message, reasonOf } from "./messages";
import { ask, isEmpty, isNumber, itemsOf, listen, type Task } from "./objects";

/** True or nothing accepts the value. False, a message or a `qx.core.ValidationError` refuses it. */
type Validator = (value: unknown) => unknown;

export interface Rules {
  readonly required?: boolean;
  readonly email?: boolean;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly min?: number;
  readonly max?: number;
  /** A name in `wiring.validators`. */
  readonly validator?: string;
  readonly message?: string;
}

/** Checks a field again, marks it as far as the user should see that, and tells if it is valid. */
type Check = () => boolean;

interface Manager extends qx.core.Object {
  $$checks?: Set<Check>;
  $$update?: Task;
  reset: Task;
  _showToolTip?: Task;
}

/** Names the layout's validation manager, which is valid for as long as it has no fields. */
export function useManager({ $$instance: instance }: InnerWiring, manager: Manager): void {
  instance.manager = manager;
  checksOf(manager);
  afterwards(instance, manager.$$update!);
}

/** The nearest instance that has a validation manager. */
function findManager(instance: Instance): Instance | undefined {
  instance.manager ||= itemsOf(ask(instance.root, "getOwnedQxObjects")).find(
    // Not by its class, which an application without a manager does not have.
    (object): object is Manager => "getInvalidFormItems" in Object(object),
  );
  return instance.manager ? instance : instance.parent && findManager(instance.parent);
}

/** Keeps the manager's `valid` current, without the tooltip that `validate` shows. */
function checksOf(manager: Manager): Set<Check> {
  if (manager.$$checks) return manager.$$checks;
  const checks = (manager.$$checks = new Set());
  const { reset } = manager;
  manager.$$update = () => {
    let isValid = true;
    if (manager.isDisposed()) return;
    checks.forEach((check) => (isValid = check() && isValid));
    manager._showToolTip = () => {};
    ask(manager, "_setValid", isValid);
    delete manager._showToolTip;
  };
  manager.reset = () => {
    reset.call(manager);
    manager.$$update!();
  };
  return checks;
}

/** A selection counts as the models of its items. */
function valueOf(field: qx.core.Object): unknown {
  const value = ask(field, "getValue");
  if (!("getModelSelection" in field)) return value;
  const models = itemsOf(ask(field, "getSelection")).map((item) => ask(item, "getModel") ?? item);
  return /multi|additive/.test(String(ask(field, "getSelectionMode"))) ? models : models[0];
}

/** The first rule that the value breaks, as a message. */
function brokenRule(
  field: BoundField,
  value: unknown,
  rules: Rules,
  validator: Validator,
): unknown {
  const { minLength, maxLength, pattern, min, max } = rules;
  const { length } = Array.isArray(value) ? value : String(value);
  const number = isNumber(field.$$modelValue) ? field.$$modelValue : Number(value);
  if (isEmpty(value) || value === false) {
    if (ask(field, "getRequired")) {
      return (
        ask(field, "getRequiredInvalidMessage") ||
        message(qx.locale.Manager.marktr("This field is required"), "Dieses Feld ist erforderlich")
      );
    }
  } else if (rules.email && !/^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(String(value))) {
    return message(
      qx.locale.Manager.marktr("Enter an email address."),
      "Geben Sie eine E-Mail-Adresse ein.",
    );
  } else if (length < minLength!) {
    return message(
      qx.locale.Manager.marktr("Enter at least %1 characters."),
      "Geben Sie mindestens %1 Zeichen ein.",
      minLength,
    );
  } else if (length > maxLength!) {
    return message(
      qx.locale.Manager.marktr("Enter at most %1 characters."),
      "Geben Sie höchstens %1 Zeichen ein.",
      maxLength,
    );
  } else if (pattern && !new RegExp(pattern, "u").test(String(value))) {
    return invalidValue();
  } else if (min !== undefined && !(number >= min)) {
    return message(
      qx.locale.Manager.marktr("Enter at least %1."),
      "Geben Sie mindestens %1 ein.",
      min,
    );
  } else if (max !== undefined && !(number <= max)) {
    return message(
      qx.locale.Manager.marktr("Enter at most %1."),
      "Geben Sie höchstens %1 ein.",
      max,
    );
  }
  try {
    const result = validator(value ?? null);
    return result === false ? invalidValue() : result !== true && result;
  } catch (error) {
    if (!(error instanceof qx.core.ValidationError)) throw error;
    return reasonOf(error) || invalidValue();
  }
}

/** An empty field that breaks a rule blocks the form at once, but is marked only once it is edited. */
export function addRules(wiring: InnerWiring, field: BoundField, node: string, rules: Rules): void {
  const instance = wiring.$$instance;
  const { stops } = instance;
  if (!("setValid" in field)) failNeeding(wiring, `a form field for the rules of ${node}`);
  if (rules.required) field.set("required", true);
  /** The field and the widgets around it, whose hiding frees the form of it. */
  const widgets: unknown[] = [];
  /** Whether an empty field is to be marked. Undefined leaves it as it is. */
  let isEdited: boolean | undefined;
  /** While the rules find no fault, a mark that the application has set stays until the next edit. */
  let isMarked = false;
  const validator: Validator = (value) => ask(wiring.validators, rules.validator!, value, field);

  const check = (): boolean => {
    if (field.isDisposed()) return true;
    const value = valueOf(field);
    const isActive =
      ask(field, "getEnabled") && widgets.every((widget) => ask(widget, "isVisible") !== false);
    const broken = isActive && !field.$$refusal && brokenRule(field, value, rules, validator);
    const fault = isActive && (field.$$refusal || (broken && (rules.message || broken)));
    const isShown = (isEdited ?? !ask(field, "getValid")) || !(isEmpty(value) || value === false);
    if (fault || isMarked || isEdited) markField(field, (isShown && fault) as string | undefined);
    isMarked = !!fault;
    isEdited = undefined;
    return !fault;
  };

  // The manager may be in a layout that includes this one, and is not built yet.
  afterwards(instance, () => {
    if (field.isDisposed()) return;
    const home = findManager(instance);
    const manager = home && (home.manager as Manager);
    const checks = manager && checksOf(manager);
    const update = (): void => afterwards(instance, manager ? manager.$$update! : check);
    const first = field instanceof qx.ui.core.Widget ? field : itemsOf(ask(field, "getItems"))[0];
    for (let it = first; it && it !== (home || instance).root; it = ask(it, "getLayoutParent")) {
      // A tab page that is not in front still counts.
      if (!ask(it, "getButton")) widgets.push(it);
      listen(stops, it, "changeVisibility", update);
    }
    listen(stops, field, "changeEnabled", update);
    listen(stops, field, "changeRequired", update);
    listen(stops, field, "changeValue", () => {
      isEdited = !instance.screen.due;
      update();
    });
    if (checks) {
      checks.add(check);
      ask(manager, "add", field, () => {
        isEdited = true;
        return check();
      });
      stops.add(() => {
        checks.delete(check);
        if (!manager.isDisposed()) ask(manager, "remove", field);
        if (home !== instance) update();
      });
    }
    update();
  });
  stops.add(() => widgets.splice(0));
}
