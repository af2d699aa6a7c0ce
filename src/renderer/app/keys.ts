/** So that keys work on a Persian layout too. */
export const PHYSICAL = { usePhysicalKeys: true };
