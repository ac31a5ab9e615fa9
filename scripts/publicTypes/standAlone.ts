/**
 * Makes a declaration file stand alone, by copying in the types that it imports and those that they
 * use. It only parses: checking the program would add seconds to every build after an edit.
 */
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import ts from "typescript";

type Declaration = ts.InterfaceDeclaration | ts.TypeAliasDeclaration | ts.ClassDeclaration;

/**
 * A copied type is exported only if the file lists it in `export type { … }`. Of a class, the public
 * methods and getters are copied, as an interface. `inputs` are the files that were read.
 */
export function standAlone(path: string): { text: string; inputs: string[] } {
  const files = new Map<string, ts.SourceFile>();
  const parse = (file: string): ts.SourceFile => {
    if (!files.has(file)) {
      files.set(
        file,
        ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true),
      );
    }
    return files.get(file)!;
  };
  const entry = parse(path);
  const copied = new Map<string, Declaration>();

  const copy = (name: string, user: ts.SourceFile): void => {
    const from = importsOf(user).get(name);
    const home = from ? parse(resolve(dirname(user.fileName), `${from}.ts`)) : user;
    const found = declarationIn(home, name);
    if (!found && from) throw new Error(`${user.fileName}: "${from}" declares no type ${name}.`);
    // A name that is neither imported nor declared is a global or a type parameter.
    if (!found || copied.get(name) === found) return;
    if (copied.has(name) || declarationIn(entry, name)) {
      throw new Error(`${home.fileName}: ${path} already has another type named ${name}.`);
    }
    copied.set(name, found);
    for (const used of typesUsedBy(found)) copy(used, home);
  };
  for (const name of importsOf(entry).keys()) copy(name, entry);

  const exported = entry.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) =>
      exportClause && ts.isNamedExports(exportClause) ? [...exportClause.elements] : [],
    )
    .map(({ name }) => name.text);
  const own = entry.statements
    .filter((it) => !ts.isImportDeclaration(it) && !ts.isExportDeclaration(it))
    .map((it) => it.getFullText());
  const copies = [...copied].map(
    ([name, it]) => `\n\n${docOf(it)}${exported.includes(name) ? "export " : ""}${print(it)}`,
  );
  // Without `export {}`, a declaration file exports everything.
  const text = `${[...own, ...copies].join("").trim()}\n\nexport {};\n`;
  return { text, inputs: [...files.keys()] };
}

/** The module that each imported name comes from. */
function importsOf(file: ts.SourceFile): Map<string, string> {
  return new Map(
    file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
      const bindings = importClause?.namedBindings;
      if (!bindings || !ts.isNamedImports(bindings)) return [];
      const from = (moduleSpecifier as ts.StringLiteral).text;
      return bindings.elements.map(({ name }) => [name.text, from] as const);
    }),
  );
}

function declarationIn(file: ts.SourceFile, name: string): Declaration | undefined {
  return file.statements
    .filter(
      (it) =>
        ts.isInterfaceDeclaration(it) || ts.isTypeAliasDeclaration(it) || ts.isClassDeclaration(it),
    )
    .find((it) => it.name?.text === name);
}

function typesUsedBy(declaration: Declaration): string[] {
  const names: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isTypeReferenceNode(node)) names.push(node.typeName.getText());
    if (ts.isExpressionWithTypeArguments(node)) names.push(node.expression.getText());
    if (!ts.isBlock(node)) ts.forEachChild(node, visit);
  };
  (ts.isClassDeclaration(declaration) ? publicMembers(declaration) : [declaration]).forEach(visit);
  return names;
}

function publicMembers(
  declaration: ts.ClassDeclaration,
): (ts.MethodDeclaration | ts.GetAccessorDeclaration)[] {
  const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Static;
  return declaration.members
    .filter((it) => ts.isMethodDeclaration(it) || ts.isGetAccessor(it))
    .filter(
      (it) => !(ts.getCombinedModifierFlags(it) & hidden) && !ts.isPrivateIdentifier(it.name),
    );
}

function print(declaration: Declaration): string {
  if (!ts.isClassDeclaration(declaration)) {
    // Users may assign to these properties, which the published types have always allowed.
    return declaration
      .getText()
      .replace(/^export /, "")
      .replace(/\breadonly (?=\w+\??:)/g, "");
  }
  const members = publicMembers(declaration).map((member) => {
    const parameters = member.parameters.map(
      ({ dotDotDotToken, name, questionToken, initializer, type }) =>
        `${dotDotDotToken ? "..." : ""}${ts.isIdentifier(name) ? name.text : "given"}` +
        `${questionToken || initializer ? "?" : ""}: ${written(type, name)}`,
    );
    const name = member.name.getText();
    const head = ts.isGetAccessor(member)
      ? `readonly ${name}`
      : `${name}(${parameters.join(", ")})`;
    return `  ${docOf(member, "  ")}${head}: ${written(member.type, member.name)};\n`;
  });
  return `interface ${declaration.name!.text} {\n${members.join("")}}`;
}

function written(type: ts.TypeNode | undefined, name: ts.Node): string {
  if (type) return type.getText();
  throw new Error(`${name.getSourceFile().fileName}: ${name.getText()} is public: write its type.`);
}

function docOf(node: ts.Node, indent = ""): string {
  const doc = ts.getJSDocCommentsAndTags(node).at(-1);
  return doc ? `${doc.getText()}\n${indent}` : "";
}
