import { once } from "node:events";
import { get } from "node:http";
import { expect, test } from "vitest";
import { serve, workspace } from "../testing/served";
import { labelLayout } from "../testing/workspace";

const token = "a secret of the test";

/** `fetch` cannot set Host. The request still goes to the service's own port on loopback. */
async function statusAs(url: string, headers: Record<string, string>) {
  const [response] = await once(get(`${url}/api/layouts`, { headers, agent: false }), "response");
  return response.resume().statusCode;
}

test("foreign origins and host names are refused", async () => {
  const folder = workspace({ "qxlayout.json": { origins: ["http://localhost:8080"] } });
  const service = await serve(folder);
  expect(await statusAs(service.url, { Host: `localhost:${service.port}` })).toBe(200);
  for (const host of ["other.test", "localhost.other.test", "127.0.0.1.other.test"]) {
    expect(await statusAs(service.url, { Host: `${host}:${service.port}` })).toBe(403);
  }

  const put = (Origin: string) =>
    service.fetch("/api/layouts/a", { method: "PUT", body: labelLayout("x"), headers: { Origin } });
  for (const origin of ["http://other.test", "null", "http://127.0.0.1:1"]) {
    expect((await put(origin)).status).toBe(403);
  }
  expect(await service.names()).toEqual([]);
  expect((await put(service.url)).status).toBe(201);

  const headers = { Origin: "http://localhost:8080" };
  for (const method of ["OPTIONS", "GET"]) {
    const response = await service.fetch("/api/layouts/a", { method, headers });
    expect(response.ok).toBe(true);
    expect(response.headers.get("Access-Control-Allow-Origin")).toBe(headers.Origin);
  }
});

test("with a token, everything needs it, and it is written nowhere", async () => {
  const folder = workspace();
  const service = await serve(folder, { token });
  const paths = "/ /api/layouts /api/events /api/project /stage/ /app/ /qooxdoo/index.js /login /x";
  const wrong = [{}, { Authorization: "Bearer wrong" }, { Cookie: `qxlayout${service.port}=0` }];
  for (const path of paths.split(" ")) {
    for (const headers of wrong) {
      const { status } = await fetch(service.url + path, { headers: headers as HeadersInit });
      expect([path, status]).toEqual([path, 401]);
    }
  }
  const body = labelLayout("x");
  expect((await fetch(`${service.url}/api/layouts/a`, { method: "PUT", body })).status).toBe(401);
  expect((await service.put("a", body)).status).toBe(201);
  const named = { Host: "team.test", Authorization: `Bearer ${token}` };
  expect(await statusAs(service.url, named)).toBe(200);

  const login = await fetch(`${service.url}/login`, {
    method: "POST",
    body: new URLSearchParams({ token, next: "//other.test/" }),
    redirect: "manual",
  });
  expect(new URL(login.headers.get("Location"), login.url).href).toBe(`${service.url}/`);
  const cookie = login.headers.get("Set-Cookie")!;
  expect(await statusAs(service.url, { Cookie: cookie.split(";")[0]! })).toBe(200);
  for (const text of [cookie, service.output(), folder.read("baked/Layouts.js")]) {
    expect(text).not.toContain(token);
  }
});

test("--token works like the variable, and no other address is served without one", async () => {
  const folder = workspace();
  const service = await serve(folder, { args: ["--token", token] });
  expect((await service.fetch("/api/layouts")).status).toBe(401);
  expect(await statusAs(service.url, { Authorization: `Bearer ${token}` })).toBe(200);

  const { status, stderr } = folder.qxlayout("serve", "--host", "0.0.0.0", "--port", "0");
  expect(stderr).toContain("QXLAYOUT_TOKEN");
  expect(status).toBe(2);
});
