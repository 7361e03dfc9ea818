// `options` make the request equal to its preload. With no CORS, a host that redirects to another origin gives an unreadable
// response, so the request is then made again.
export async function fetchProgram(url, options) {
  const response = await fetch(url, options);
  return response.type === "opaque" ? fetch(url) : response;
}
