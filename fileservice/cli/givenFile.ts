import { readFileSync, statSync } from "node:fs";
import { decodeText } from "../../editor/document/decode";
import { InvalidLayout } from "../../editor/document/fault";
import { MAX_BYTES, TOO_LARGE } from "../../editor/document/limits";
import { WrongCall } from "./command";
import { errorCode } from "../files/errorCode";

/** The text of a file that the command line names. Faults in it name `label`. */
export function readGivenFile(path: string, label = path): string {
  try {
    if (statSync(path).size > MAX_BYTES) {
      throw new InvalidLayout(label, [{ line: 1, column: 1, message: TOO_LARGE }]);
    }
    return decodeText(readFileSync(path), label);
  } catch (error) {
    const code = errorCode(error);
    if (code === "ENOENT") throw new WrongCall(`There is no file ${path}.`);
    if (code === "EISDIR") throw new WrongCall(`${path} is a folder, not a file.`);
    throw error;
  }
}
