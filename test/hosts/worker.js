import { parentPort, workerData } from 'node:worker_threads'
import { digestOf } from './cases.js'

parentPort.postMessage(digestOf(workerData))
