/** A `keydown` listener that acts on Ctrl or Cmd together with one of these keys. */
export function shortcuts(actions: Partial<Record<string, () => unknown>>): (event: KeyboardEvent) => void {
  return (event) => {
    const action = (event.ctrlKey || event.metaKey) && !event.altKey && actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  };
}
