// The backend that both proxies are measured against.
const GIGABYTE = 1 << 30;
const server = require("node:http").createServer((request, response) => {
  if (request.url === "/api/events") {
    response.writeHead(200, { "Content-Type": "text/event-stream" }).write("data: 1\n\n");
  } else if (request.url === "/api/download") {
    const block = Buffer.alloc(1 << 20);
    response.writeHead(200, { "Content-Length": GIGABYTE });
    require("node:stream")
      .Readable.from(Array(GIGABYTE / block.length).fill(block))
      .pipe(response);
  } else {
    let size = 0;
    request.on("data", (chunk) => (size += chunk.length)).on("end", () => response.end(String(size)));
  }
});
server.listen(0, "127.0.0.1", () => console.log(`port ${server.address().port}`));
