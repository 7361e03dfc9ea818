import react from "@vitejs/plugin-react";

export default {
  plugins: [react()],
  server: { host: "127.0.0.1", proxy: { "/api": process.env.BACKEND ?? "http://127.0.0.1:9000" } },
};
