/** The runtime's methods and options, from the types that users compile against. */
import { join } from "node:path";
import ts from "typescript";
import { installation } from "../../fileservice/settings/installation";
import { standAlone } from "../publicTypes/standAlone";
import { code, table } from "./table";

/** A section's name, its table's first heading, and the interfaces or namespaces that it lists. */
const SECTIONS: readonly (readonly [name: string, heading: string, ...types: string[]])[] = [
  ["Loader", "Method", "Loader"],
  ["Live", "Function", "Live"],
  ["Source", "Method", "Source"],
  ["options of Source", "Option", "SourceOptions"],
  ["providers", "Class", "provider"],
  ["Provider", "Method", "Provider"],
  ["options of FileService", "Option", "FileServiceOptions"],
  ["options of PouchDB", "Option", "CouchOptions", "PouchOptions"],
  ["PouchDB", "Member", "PouchProvider"],
  ["Capture", "Function", "Capture"],
  ["options of Capture", "Option", "CaptureOptions", "ReadOptions"],
];

function membersOf(file: ts.SourceFile, type: string): readonly ts.NamedDeclaration[] {
  const found = file.statements.find(
    (it) => (ts.isInterfaceDeclaration(it) || ts.isModuleDeclaration(it)) && it.name.text === type,
  );
  if (!found) throw new Error(`The runtime's types have no ${type}.`);
  if (ts.isInterfaceDeclaration(found)) return found.members;
  const { statements } = (found as ts.ModuleDeclaration).body as ts.ModuleBlock;
  return statements.flatMap((it): readonly ts.NamedDeclaration[] =>
    ts.isVariableStatement(it)
      ? it.declarationList.declarations
      : ts.isFunctionDeclaration(it)
        ? [it]
        : [],
  );
}

/** Without its types, which depend on the project's layouts. */
function signatureOf(member: ts.NamedDeclaration): string {
  const name = member.name!.getText();
  const callable = ts.isVariableDeclaration(member) ? member.type : member;
  if (!ts.isFunctionLike(callable)) return name;
  const parameters = callable.parameters.map(
    (it) => it.name.getText() + (it.questionToken || it.dotDotDotToken ? "?" : ""),
  );
  return `${name}(${parameters.join(", ")})`;
}

function commentOf(member: ts.NamedDeclaration): string | undefined {
  const comment = ts.getJSDocCommentsAndTags(member).find(ts.isJSDoc)?.comment;
  return ts.getTextOfJSDocComment(comment)?.replace(/\s+/g, " ");
}

/** Of a member's overloads, the one with the doc comment stands for all. */
function rowsOf(members: readonly ts.NamedDeclaration[]): string[][] {
  return [...new Set(members.map((it) => it.name!.getText()))].map((name) => {
    const member = members.find((it) => it.name!.getText() === name && commentOf(it));
    if (!member) throw new Error(`The runtime's "${name}" needs a doc comment.`);
    return [code(signatureOf(member)), commentOf(member)!];
  });
}

export function signatureSections(): Record<string, string> {
  const { text } = standAlone(join(installation.root, "scripts", "publicTypes", "runtime.d.ts"));
  const file = ts.createSourceFile("runtime.d.ts", text, ts.ScriptTarget.Latest, true);
  const ofEveryProvider = membersOf(file, "Provider").map(signatureOf);
  const ownMembersOf = (type: string): readonly ts.NamedDeclaration[] =>
    membersOf(file, type).filter(
      (it) => type !== "PouchProvider" || !ofEveryProvider.includes(signatureOf(it)),
    );
  return Object.fromEntries(
    SECTIONS.map(([name, heading, ...types]) => [
      name,
      table([heading, "Meaning"], rowsOf(types.flatMap(ownMembersOf))),
    ]),
  );
}
