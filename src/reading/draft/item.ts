/** One item of a reading. */
export interface Item {
  kind: 'equation' | 'value' | 'claim' | 'unread';
  /** A state or a definition; a parameter, or `S(0)`; a claim's id; or what the draft says of an unread passage. */
  name: string;
  /** For a value that holds in one scenario. */
  scenario?: string;
}

export const itemKey = ({ kind, name, scenario = '' }: Item): string => `${kind}/${scenario}/${name}`;
