import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Certificates {
  authorityFile: string;
  server: { key: Buffer; cert: Buffer };
}

/** Makes a throwaway authority in `folder`, and a certificate for localhost that it has signed. */
export function issueCertificates(folder: string, authorityName = "authority"): Certificates {
  mkdirSync(folder, { recursive: true });
  const issue = (name: string, commonName: string, extra: string) => {
    const request = `req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=${commonName} -keyout ${name}.key -out ${name}.pem`;
    execFileSync("openssl", `${request} ${extra}`.split(" "), { cwd: folder, stdio: "pipe" });
  };
  issue("authority", authorityName, "-addext keyUsage=keyCertSign");
  issue(
    "localhost",
    "localhost",
    "-CA authority.pem -CAkey authority.key -addext subjectAltName=DNS:localhost -addext basicConstraints=CA:FALSE",
  );
  return {
    authorityFile: join(folder, "authority.pem"),
    server: {
      key: readFileSync(join(folder, "localhost.key")),
      cert: readFileSync(join(folder, "localhost.pem")),
    },
  };
}
