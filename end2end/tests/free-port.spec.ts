import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { expect, test } from "@playwright/test";
import { freePort, reserve } from "../support/free-port";
import { LOOPBACK } from "../support/loopback";

/** Linux's lowest by default. macOS starts higher. */
const FIRST_EPHEMERAL_PORT = 32_768;

test("a test's port is not ephemeral, and stays reserved with no server on it", async () => {
  const ports = await Promise.all(Array.from({ length: 20 }, freePort));
  expect(new Set(ports).size).toBe(ports.length);
  for (const port of ports) {
    expect(port).toBeLessThan(FIRST_EPHEMERAL_PORT);
    expect(await reserve(port)).toBe(false);
  }
});

test("a port that another program listens on is not reserved", async () => {
  const server = createServer().unref();
  await once(server.listen(0, LOOPBACK), "listening");
  expect(await reserve((server.address() as AddressInfo).port)).toBe(false);
  server.close();
});
