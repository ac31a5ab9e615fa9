import { groupRadios, radiosBeside } from "../radioGroups";
import type { CompletingStep } from "./step";

/** A radio button excludes those that it stands beside. */
export const joinRadios: CompletingStep = (layout, arrival) => {
  const radios = radiosBeside(arrival, layout, arrival.key);
  return radios.length > 1 ? groupRadios(layout, radios) : layout;
};
