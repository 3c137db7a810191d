/** Set when the site was built, or else the page's own server if that marked the page as its own. */
export function serverAddress(): string | undefined {
  if (process.env.PONG_SERVER) return process.env.PONG_SERVER;
  return document.querySelector("meta[name=pong-ecs-server]") ? new URL(".", location.href).href : undefined;
}
