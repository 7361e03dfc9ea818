// Starts the app.
export default async function init(source) {
  const app = await instantiate(source);
  app.exports.main([]);
  return app.exports;
}
