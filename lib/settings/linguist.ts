import { isOn, type Attribute } from '../git/attributes';

/** Whether one of Linguist's attributes is set to false, which says more than leaving it out. */
export function isDenied(attribute: Attribute | undefined): boolean {
  return attribute !== undefined && !isOn(attribute);
}
