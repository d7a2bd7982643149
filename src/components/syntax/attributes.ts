/** Reads attributes of the forms `name=value` and `name="a value"`. A bare word is a name with an empty value. */
export function readAttributes(text: string): Map<string, string> {
  return new Map(
    Array.from(text.matchAll(/([^\s=]+)(?:=(?:"([^"]*)"|(\S*)))?/g), ([, name, quoted, bare]) => [
      name,
      quoted ?? bare ?? ""
    ])
  );
}
