import { generateKeyPairSync, sign } from 'node:crypto';

/** One value of ASN.1's DER. */
function der(tag, ...parts) {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = content;
  return Buffer.concat([Buffer.from(length < 128 ? [tag, length] : length < 256 ? [tag, 0x81, length] : [tag, 0x82, length >> 8, length & 255]), content]);
}

const sequence = (...parts) => der(0x30, ...parts);
const identifier = (hex) => der(0x06, Buffer.from(hex, 'hex'));
const inDays = (days) => der(0x18, new Date(Date.now() + days * 86_400_000).toISOString().replace(/[-:T]|\.\d+/g, ''));
const [ECDSA_WITH_SHA256, COMMON_NAME, SUBJECT_ALT_NAME] = ['2a8648ce3d040302', '550403', '551d11'].map(identifier);

/** A new key, and a self-signed certificate for an IPv4 address, which ends in `days`. Node has no call that makes one. */
export function makeCertificate({ address = '127.0.0.1', days = 1 } = {}) {
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const name = sequence(der(0x31, sequence(COMMON_NAME, der(0x0c, 'Beanery test'))));
  const extensions = der(0xa3, sequence(sequence(SUBJECT_ALT_NAME, der(0x04, sequence(der(0x87, address.split('.').map(Number)))))));
  const signed = sequence(
    der(0xa0, der(0x02, [2])), der(0x02, [1]), sequence(ECDSA_WITH_SHA256), name, sequence(inDays(-2), inDays(days)), name,
    publicKey.export({ type: 'spki', format: 'der' }), extensions,
  );
  const certificate = sequence(signed, sequence(ECDSA_WITH_SHA256), der(0x03, [0], sign('sha256', signed, privateKey)));
  return {
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
    cert: `-----BEGIN CERTIFICATE-----\n${certificate.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END CERTIFICATE-----\n`,
  };
}
