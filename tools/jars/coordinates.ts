export interface Artifact {
  readonly groupId: string;
  readonly artifactId: string;
  readonly version: string;
}

export function parseCoordinates(coordinates: string): Artifact {
  const [groupId, artifactId, version] = coordinates.split(':');
  return { groupId, artifactId, version };
}

/** The group is part of the name, since artifacts are often just called `core`. */
export function jarFileName(coordinates: string): string {
  return `${coordinates.replaceAll(':', '-')}.jar`;
}
