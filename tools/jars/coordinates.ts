export interface Artifact {
  readonly groupId: string;
  readonly artifactId: string;
  readonly version: string;
  readonly classifier?: string;
}

export function parseCoordinates(coordinates: string): Artifact {
  const [groupId, artifactId, version, classifier] = coordinates.split(':');
  return { groupId, artifactId, version, ...(classifier && { classifier }) };
}

/** The group is part of the name, since artifacts are often just called `core`. */
export function jarFileName(coordinates: string): string {
  return `${coordinates.replaceAll(':', '-')}.jar`;
}
