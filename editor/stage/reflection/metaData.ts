/** What qooxdoo and its compiler note on a class. Reading it runs none of the class's code. */

/** The mixins that the class itself includes. */
function mixinsOf(clazz: qx.Class): qx.Mixin[] {
  return Reflect.get(clazz, "$$flatIncludes") ?? [];
}

/** The classes that the source of the class and of its own mixins names. */
export function classesNamedBy(clazz: qx.Class): string[] {
  return [clazz, ...mixinsOf(clazz)].flatMap((it) =>
    Object.keys(Reflect.get(it, "$$dbClassInfo")?.dependsOn ?? {}),
  );
}

export function constructorSourceOf(clazz: qx.Class): string {
  return String(Reflect.get(clazz, "$$original") ?? clazz);
}
