/** `name=value` and `name="a value"`; a bare word is a name with an empty value. */
export function readAttributes(text: string): Map<string, string> {
  return new Map(
    Array.from(text.matchAll(/([^\s=]+)(?:=(?:"([^"]*)"|(\S*)))?/g), ([, name, quoted, bare]) => [
      name,
      quoted ?? bare ?? ""
    ])
  );
}
