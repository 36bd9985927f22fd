import { execFile, execFileSync } from 'node:child_process';
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Text, useApp } from '@tessera/react';
import { useEffect } from 'react';
import ssh2 from 'ssh2';
import { needs } from '../../../../test/support/needs.js';
import { folder, logged, logIn, sshOptions, start } from '../../../../test/support/serve-clients.js';
import { serveSsh, useSession } from '../index.js';

function App() {
  const { exit } = useApp();
  const { user, fingerprint } = useSession();
  useEffect(() => exit(), [exit]);
  return <Text>{`${user} ${fingerprint}`}</Text>;
}

const renderOptions = { alternateScreen: false };
const authorizedKeys = join(folder, 'authorized_keys');
const path = (name) => join(folder, name);
const publicKey = (name) => readFileSync(`${path(name)}.pub`, 'utf8').trim();
const fingerprintOf = (name) => execFileSync('ssh-keygen', ['-lf', path(name)], { encoding: 'utf8' }).split(' ')[1];

/** Runs OpenSSH's client. */
const ssh = (server, key, flags = ['-tt'], command = []) =>
  new Promise((resolve) => {
    const args = [...sshOptions, '-i', path(key), ...flags, '-p', server.port, `ops@${server.host}`, ...command];
    const child = execFile('ssh', args, { env: { PATH: process.env.PATH, TERM: 'dumb' } }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, output: stdout + stderr }),
    );
    child.stdin.end();
  });

beforeAll(() => {
  needs('ssh', 'ssh-keygen');
  for (const [name, ...flags] of [['ed25519'], ['ecdsa'], ['rsa', '-b', '1024'], ['other', '-t', 'ed25519']])
    execFileSync('ssh-keygen', ['-q', '-N', '', '-t', name, ...flags, '-f', path(name)]);
});

const serveKeys = (lines, options = {}) => {
  writeFileSync(authorizedKeys, lines.join('\r\n'));
  return start('ssh', App, { authorizedKeys, renderOptions, ...options });
};

test('listed keys of each type log in, with the fingerprint that ssh-keygen gives', async () => {
  const names = ['ed25519', 'ecdsa', 'rsa'];
  const server = await serveKeys([
    `\ufeff${publicKey('ed25519')}`,
    '# a comment',
    '',
    ...names.slice(1).map(publicKey),
  ]);
  for (const name of names)
    expect(await ssh(server, name)).toEqual({
      status: 0,
      output: expect.stringContaining(`ops ${fingerprintOf(name)}`),
    });
  expect((await ssh(server, 'other')).output).toContain('Permission denied (publickey)');
  expect(logged).toEqual([]);
});

test('a key is revoked by taking it out of the file, and without the file nobody gets in', async () => {
  const server = await serveKeys([publicKey('ed25519')]);
  writeFileSync(authorizedKeys, publicKey('other'));
  expect([(await ssh(server, 'ed25519')).status, (await ssh(server, 'other')).status]).toEqual([255, 0]);
  rmSync(authorizedKeys);
  expect((await ssh(server, 'other')).status).toBe(255);
});

const withKey = (name) => ({ privateKey: readFileSync(path(name)) });

test.each([
  ['from="127.0.0.1"', 'from='],
  ['no-agent-forwarding,command="echo \\"a ssh-rsa b\\""', 'command='],
  ['cert-authority', 'cert-authority'],
  ['expiry-time="20200101"', 'expiry-time='],
  ['no-pty', 'no-pty'],
  ['restrict', 'restrict'],
  ['restrict,pty', undefined],
  ['no-port-forwarding,no-X11-forwarding', undefined],
])('a key with %s', async (options, refused) => {
  const server = await serveKeys([publicKey('other'), `${options} ${publicKey('ed25519')}`]);
  const isIn = await logIn(server, withKey('ed25519')).then(Boolean, () => false);
  const warning = `${authorizedKeys}:2: This line is refused, as its option "${refused}" would not be enforced.`;
  expect({ isIn, logged }).toEqual({ isIn: !refused, logged: refused ? [warning] : [] });
});

test('a private key in place of the authorized keys gets one warning that says so', async () => {
  const server = await serveKeys([readFileSync(path('ed25519'), 'utf8')]);
  expect(logged).toEqual([expect.stringContaining('is a private key')]);
  await expect(logIn(server, withKey('ed25519'))).rejects.toThrow('authentication methods failed');
});

test('a listed key with the signature of another is refused before authenticate hears of it', async () => {
  const logins = [];
  const server = await serveKeys([publicKey('ed25519')], { authenticate: (login) => logins.push(login) > 0 });
  const key = ssh2.utils.parseKey(withKey('other').privateKey);
  key.getPublicSSH = () => ssh2.utils.parseKey(publicKey('ed25519')).getPublicSSH();
  const authHandler = [{ type: 'publickey', username: 'ops', key }];
  await expect(logIn(server, { authHandler })).rejects.toThrow('authentication methods failed');
  await expect(logIn(server, { password: 'secret' })).rejects.toThrow('authentication methods failed');
  await logIn(server, withKey('ed25519'));
  const listed = publicKey('ed25519').split(' ', 2).join(' ');
  expect(logins).toEqual([
    { user: 'guest', address: '127.0.0.1', fingerprint: fingerprintOf('ed25519'), publicKey: listed },
  ]);
});

test('authenticate lets in only by true, and a name with control characters never gets in', async () => {
  const answers = { yes: () => true, truthy: () => 'no', throws: () => Promise.reject(new Error('down')) };
  const server = await start('ssh', App, { authenticate: ({ user }) => (answers[user] ?? answers.yes)() });
  await logIn(server, { ...withKey('other'), username: 'yes' });
  for (const username of ['truthy', 'throws', 'a\x1b[2J', 'x'.repeat(65)])
    await expect(logIn(server, { ...withKey('other'), username })).rejects.toThrow('authentication methods failed');
});

test('commands, subsystems, forwarding and costly key exchanges are refused', async () => {
  const server = await start('ssh', App, { renderOptions });
  const own = `127.0.0.1:${server.port}`;
  for (const [flags, command, message] of [
    [['-tt'], ['true'], 'exec request failed'],
    [['-s'], ['sftp'], 'subsystem request failed'],
    [['-W', own], [], 'administratively prohibited'],
    [['-N', '-o', 'ExitOnForwardFailure=yes', '-R', `0:${own}`], [], 'remote port forwarding failed'],
    [['-oKexAlgorithms=diffie-hellman-group18-sha512'], [], 'no matching key exchange'],
    [['-T'], [], 'This app needs a terminal'],
  ]) {
    const { status, output } = await ssh(server, 'other', ['-o', 'LogLevel=INFO', ...flags], command);
    expect([status > 0, output]).toEqual([true, expect.stringContaining(message)]);
  }
});

test('a missing host key is made once, for its owner alone, and OpenSSH can read it', async () => {
  const hostKey = path('new/host_key');
  const [first, second] = [await start('ssh', App, { hostKey }), await start('ssh', App, { hostKey })];
  expect(statSync(hostKey).mode & 0o777).toBe(0o600);
  expect([first.fingerprint, second.fingerprint]).toEqual(Array(2).fill(fingerprintOf('new/host_key')));
});

test.each([
  [{}, 'Say who may log in'],
  [{ public: 'false' }, 'Say who may log in'],
  [{ public: true, authorizedKeys }, 'cannot also check keys'],
  [{ authorizedKeys: path('none') }, 'There is no such file'],
  [{ public: true, hostKey: path('other.pub') }, 'It is a public key'],
  [{ public: true, hostKey: folder }, 'It is not a file'],
])('bad options are an error: %#', (options, message) =>
  expect(serveSsh(App, { port: 0, ...options })).rejects.toThrow(message),
);
